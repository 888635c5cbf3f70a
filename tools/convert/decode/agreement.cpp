#include "convert/decode/agreement.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace monopage::convert {
namespace {

/// The most that one run can say for or against a choice, and the most that the others can.
constexpr double loudest_vote_bits = 6;
constexpr double strongest_agreement_bits = 9;

/// Once so many like runs have been looked at, the rest follow them.
constexpr int enough_voters = 48;

using Choice = std::array<int, 4>;
using Votes = std::map<Choice, double>;

Choice packing_choice(Reading reading) {
  return {static_cast<int>(reading.packing.layout), static_cast<int>(reading.packing.bit_order)};
}

Choice whole_choice(Reading reading) {
  Choice choice = packing_choice(reading);
  choice[2] = reading.size.width;
  choice[3] = reading.size.height;
  return choice;
}

/// The likings of several runs for the choices of one kind.
class Poll {
 public:
  explicit Poll(Choice (*choice_of)(Reading)) : choice_of_(choice_of) {}

  void add(const std::vector<Candidate>& candidates) {
    for (const auto& [choice, bits] : votes_of(candidates)) totals_[choice] += bits;
  }

  /// For each candidate of a run that has voted, how much less the others like it than their best.
  std::vector<double> dissent(const std::vector<Candidate>& candidates) const {
    Votes own = votes_of(candidates);
    std::vector<double> bits;
    for (const Candidate& candidate : candidates) {
      const Choice choice = choice_of_(candidate.reading);
      bits.push_back(totals_.at(choice) - own[choice]);
    }
    const double best = bits.empty() ? 0 : *std::max_element(bits.begin(), bits.end());
    for (double& value : bits) value = std::min(best - value, strongest_agreement_bits);
    return bits;
  }

 private:
  Votes votes_of(const std::vector<Candidate>& candidates) const {
    Votes votes;
    for (const Candidate& candidate : candidates) {
      const double behind = candidate.surprise - candidates.front().surprise;
      votes.try_emplace(choice_of_(candidate.reading), std::max(loudest_vote_bits - behind, 0.0));
    }
    return votes;
  }

  Choice (*choice_of_)(Reading);
  Votes totals_;
};

/// Runs of one length for which the file suggests the same.
using Likeness = std::vector<std::size_t>;

Likeness likeness_of(const Run& run) {
  Likeness key{run.data.bytes.size()};
  for (const Hint<Size>& hint : run.hints.sizes) {
    key.push_back(static_cast<std::size_t>(hint.value.width));
    key.push_back(static_cast<std::size_t>(hint.value.height));
  }
  for (const Hint<Layout>& hint : run.hints.layouts)
    key.push_back(static_cast<std::size_t>(hint.value));
  for (const Hint<BitOrder>& hint : run.hints.bit_orders)
    key.push_back(static_cast<std::size_t>(hint.value));
  return key;
}

struct LikeRuns {
  Poll poll{whole_choice};
  std::vector<std::size_t> voters{};
  std::vector<std::size_t> followers{};
};

/// The reading that most of the voters chose.
std::vector<Candidate> commonest(const std::vector<std::size_t>& voters,
                                 const std::vector<std::vector<Candidate>>& candidates) {
  std::map<Choice, int> counts;
  std::vector<Candidate> best;
  int most = 0;
  for (const std::size_t voter : voters) {
    if (candidates[voter].empty()) continue;
    const Candidate& first = candidates[voter].front();
    if (const int count = ++counts[whole_choice(first.reading)]; count > most) {
      most = count;
      best = {first};
    }
  }
  return best;
}

}  // namespace

std::vector<std::vector<Candidate>> guess_together(const std::vector<Run>& runs,
                                                   const Given& given) {
  std::vector<std::vector<Candidate>> candidates(runs.size());
  std::map<Likeness, LikeRuns> groups;
  Poll packings(packing_choice);
  for (std::size_t i = 0; i < runs.size(); ++i) {
    LikeRuns& group = groups[likeness_of(runs[i])];
    if (group.voters.size() == enough_voters) {
      group.followers.push_back(i);
      continue;
    }
    group.voters.push_back(i);
    candidates[i] = guess_readings(runs[i].data, runs[i].hints, given);
    packings.add(candidates[i]);
    group.poll.add(candidates[i]);
  }
  for (const auto& [likeness, group] : groups) {
    for (const std::size_t voter : group.voters) {
      std::vector<Candidate>& own = candidates[voter];
      const std::vector<double> on_packing = packings.dissent(own);
      const std::vector<double> on_size = group.poll.dissent(own);
      for (std::size_t i = 0; i < own.size(); ++i) own[i].surprise += on_packing[i] + on_size[i];
      sort_by_surprise(own);
    }
    const std::vector<Candidate> verdict = commonest(group.voters, candidates);
    for (const std::size_t follower : group.followers) candidates[follower] = verdict;
  }
  return candidates;
}

}  // namespace monopage::convert
