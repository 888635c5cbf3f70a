#include "stage.hpp"

#include <cstdio>
#include <monopage/host/error.hpp>
#include <monopage/host/files.hpp>

namespace mp = monopage;

void Stage::pause(unsigned milliseconds) {
  if (frames_.empty() || frames_.back().picture != glass()) frames_.push_back({glass(), 0});
  frames_.back().milliseconds += milliseconds;
}

mp::Key key_of(char letter) {
  return letter == 'u'   ? mp::Key::up
         : letter == 'd' ? mp::Key::down
         : letter == 's' ? mp::Key::select
         : letter == 'b' ? mp::Key::back
                         : mp::Key::none;
}

int play(int argc, char** argv, const char* panel, mp::Status (*sample)(Stage& stage)) try {
  Stage stage(panel);
  const mp::Status status = sample(stage);
  if (status != mp::Status::ok) {
    throw mp::host::Error("the sample ended with status " +
                          std::to_string(static_cast<int>(status)));
  }
  if (!stage.violations().empty()) throw mp::host::Error(stage.violations().front().message);

  std::fputs(mp::sim::to_terminal(stage.glass()).c_str(), stdout);
  if (argc > 1) {
    const mp::sim::Look look = stage.panel().look;
    mp::host::write_file(argv[1], stage.frames().empty()
                                      ? mp::sim::to_png(stage.glass(), look)
                                      : mp::sim::to_gif(stage.frames(), look, 3));
    std::printf("Saved %s\n", argv[1]);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
