#include "cli/replay.hpp"
#include "cli/output.hpp"

#include <fmt/core.h>
#include <monopage/host/files.hpp>
#include <monopage/sim/sim.hpp>

#include "cli/values.hpp"

namespace monopage::cli {
namespace {

constexpr std::size_t max_replay_warnings = 50;

enum class GlassFormat { terminal, pbm, png, gif };

const convert::Choices<GlassFormat> glass_formats = {
    {GlassFormat::terminal, {"terminal"}},
    {GlassFormat::pbm, {"pbm"}},
    {GlassFormat::png, {"png"}},
    {GlassFormat::gif, {"gif"}},
};

const convert::Choices<sim::InitialRam> initial_rams = {
    {sim::InitialRam::noise, {"noise"}},
    {sim::InitialRam::clear, {"clear"}},
};

GlassFormat glass_format(const Arguments& arguments) {
  if (const auto format = choice_value(arguments, "format", glass_formats)) return *format;
  const std::string name = arguments.value("output", "-");
  if (name == "-") return GlassFormat::terminal;
  for (const auto& format : glass_formats) {
    if (convert::lower_case(name).ends_with("." + std::string(format.names.front()))) {
      return format.value;
    }
  }
  throw UsageError("the name " + name +
                   " does not tell the format; end it in .pbm, .png or .gif, or give --format");
}

/// A name that the simulator does not know is a slip on the command line, not bad input.
template <typename Value>
Value named_by(const Arguments& arguments, const char* option, Value (*find)(const std::string&)) {
  try {
    return find(arguments.value(option));
  } catch (const host::Error& error) {
    throw UsageError(error.what());
  }
}

void explain_glass(const sim::Module& module, const std::string& file) {
  if (!module.lit()) {
    warn(host::located({file},
                       "the glass is blank: at the end the display is off, asleep or without its "
                       "drive voltage; record from power-up, and check --panel"));
  } else if (module.shows_stale_ram()) {
    warn(host::located({file},
                       "the glass shows RAM that the trace never wrote, which is noise at "
                       "power-up; --ram clear leaves it blank"));
  }
}

void run_replay(const Arguments& arguments) {
  protect_inputs(arguments, arguments.operands);
  if (!arguments.has("panel")) throw UsageError("--panel is needed; monopage panels lists them");
  const sim::Panel panel = named_by(arguments, "panel", sim::find_panel);
  const sim::Look look =
      arguments.has("look") ? named_by(arguments, "look", sim::find_look) : panel.look;
  const GlassFormat format = glass_format(arguments);
  const int scale = number_value(arguments, "scale", 1, 32).value_or(0);
  const int frame_ms = number_value(arguments, "frame-ms", 20, 60'000).value_or(100);
  const sim::Options options{
      .mode = arguments.has("strict") ? sim::Mode::strict : sim::Mode::lenient,
      .ram = choice_value(arguments, "ram", initial_rams).value_or(sim::InitialRam::noise)};

  const std::string& operand = arguments.operands.front();
  const std::string file = operand == "-" ? "standard input" : operand;
  const sim::Trace trace = sim::parse_trace(host::read_file(operand), file);

  sim::Module module(panel, options);
  std::size_t faults = 0;
  const host::Warn tell = [&faults](const std::string& message) {
    if (++faults <= max_replay_warnings) warn(message);
  };
  std::vector<sim::Frame> frames;
  if (format == GlassFormat::gif) {
    frames = sim::replay_frames(trace, module, tell, static_cast<unsigned>(frame_ms));
  } else {
    sim::replay(trace, module, tell);
  }
  if (faults > max_replay_warnings) {
    warn(fmt::format("{} more; is {} the right panel?", faults - max_replay_warnings, panel.name));
  }
  if (faults != 0 && arguments.has("strict")) {
    throw host::Error({file},
                      "the trace breaks the controller's rules; without --strict its "
                      "picture is made all the same");
  }
  if (options.ram == sim::InitialRam::noise || !module.lit()) explain_glass(module, file);

  const host::Picture glass = module.glass();
  host::write_file(arguments.value("output", "-"),
                   format == GlassFormat::gif   ? sim::to_gif(frames, look, scale)
                   : format == GlassFormat::png ? sim::to_png(glass, look, scale)
                   : format == GlassFormat::pbm ? host::to_pbm(glass)
                                                : sim::to_terminal(glass));
}

/// How the leftmost chip, the next and so on are chosen: `CS1 high, CS2 high`.
std::string describe_selects(const sim::Panel& panel) {
  std::string text;
  for (const sim::ChipWiring& chip : panel.chips) {
    if (!text.empty()) text += ", ";
    const sim::Select& select = chip.select;
    if (select.mask == 0) text += fmt::format("E{}", select.enable + 1);
    for (unsigned line = 0; select.mask >> line != 0; ++line) {
      if ((select.mask >> line & 1) == 0) continue;
      text += fmt::format("CS{} {}", panel.chips.size() > 1 ? std::to_string(line + 1) : "",
                          (select.levels >> line & 1) != 0 ? "high" : "low");
    }
  }
  return text;
}

void run_panels(const Arguments& /*arguments*/) {
  constexpr const char* row = "{:16}{:8}{:12}{:9}{}\n";
  std::string text =
      fmt::format(row, "Name", "Size", "Controller", "Columns", "Selected by, from the left");
  for (const sim::Panel& panel : sim::panels()) {
    const std::string chips =
        panel.chips.size() > 1 ? fmt::format("{} x ", panel.chips.size()) : "";
    text += fmt::format(row, panel.name, fmt::format("{}x{}", panel.width(), panel.height()),
                        sim::controller_name(panel.controller),
                        chips + std::to_string(panel.chips.front().columns.count),
                        describe_selects(panel));
  }
  host::write_file("-", text);
}

}  // namespace

Command replay_command() {
  return {"replay",
          "Bus traffic to the picture on the glass",
          {"TRACE",
           "A file of lines such as `1 C 3f`: chip mask, C or D, byte; or - for standard input"},
          {
              {"panel", "NAME", "The module that the trace was sent to", sim::panel_names()},
              {"output", "FILE", "The file to write: .pbm, .png or .gif", {}, Count::once, 'o'},
              {"format", "NAME", "The format, whatever the extension", choice_names(glass_formats)},
              {"look", "NAME", "The colours of a PNG or GIF", sim::look_names()},
              {"scale", "PIXELS", "The pitch of the dots in a PNG or GIF; 5 by default"},
              {"frame-ms", "MS", "How long a GIF shows each picture; 100 by default"},
              {"ram", "NAME", "What RAM holds at power-up", choice_names(initial_rams)},
              {"strict", "", "Also report reliance on unknown behaviour, and fail at any fault"},
          },
          {"monopage replay boot.trace --panel hs12864-1",
           "monopage replay scroll.trace --panel ssd1306-128x64 -o scroll.gif"},
          run_replay};
}

Command panels_command() {
  return {"panels", "List the built-in panels", {}, {}, {}, run_panels};
}

}  // namespace monopage::cli
