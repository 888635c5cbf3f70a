#include "convert/guess/upright.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "convert/guess/learned.hpp"

namespace monopage::convert {
namespace {

const UprightNetwork& learned_network() {
  static const UprightNetwork network = [] {
    UprightNetwork result{{upright_weights.begin(), upright_weights.end()}};
    for (float& weight : result.weights) weight /= weight_scale;
    return result;
  }();
  return network;
}

PoseScores log_chances_of_poses(const host::Picture& shape) {
  const UprightNetwork& network = learned_network();
  const Features features = features_of(shape);
  PoseScores scores{};
  for (std::size_t pose = 0; pose < pose_count; ++pose) {
    scores[pose] = network.output(network.hidden(in_pose(features, pose)));
  }
  return log_shares(scores);
}

}  // namespace

UprightNetwork::Hidden UprightNetwork::hidden(const Features& features) const {
  Hidden sums{};
  const float* row = weights.data();
  for (const float feature : features) {
    for (std::size_t i = 0; i < hidden_count; ++i) sums[i] += feature * row[i];
    row += hidden_count;
  }
  for (float& sum : sums) sum = std::max(sum, 0.0F);
  return sums;
}

float UprightNetwork::output(const Hidden& hidden) const {
  float sum = 0;
  for (std::size_t i = 0; i < hidden_count; ++i) {
    sum += hidden[i] * weights[feature_count * hidden_count + i];
  }
  return sum;
}

PoseScores log_shares(PoseScores scores) {
  const double best = *std::max_element(scores.begin(), scores.end());
  double total = 0;
  for (const double score : scores) total += std::exp(score - best);
  for (double& score : scores) score -= best + std::log(total);
  return scores;
}

PoseScores upright_evidence(const std::vector<host::Picture>& pictures) {
  const std::vector<host::Picture> shapes = shapes_in(pictures, 16);
  if (shapes.empty()) return {};
  const auto count = static_cast<double>(shapes.size());
  PoseScores means{};
  for (const host::Picture& shape : shapes) {
    const PoseScores chances = log_chances_of_poses(shape);
    for (std::size_t pose = 0; pose < pose_count; ++pose) {
      means[pose] += std::max(chances[pose], -7.0) / count;
    }
  }
  // The shapes of one table are alike, so several are worth less than their number.
  PoseScores evidence = means;
  for (double& score : evidence) score *= 1.2 * std::pow(count, 0.9);
  evidence = log_shares(evidence);
  // Shapes that look upright in no pose are likely to be scrambled.
  const double best = *std::max_element(means.begin(), means.end());
  for (double& score : evidence) {
    score = (score + 1.5 * (best + std::log(pose_count))) * std::numbers::log2e;
  }
  return evidence;
}

}  // namespace monopage::convert
