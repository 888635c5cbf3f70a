// encoder-menu GIF: turns and presses the knob of the sketch EncoderMenu on a simulated Uno, and
// saves what its screen shows after each move.
#include <avr_ioport.h>
#include <sim_avr.h>

#include <cstdio>
#include <monopage/host/files.hpp>
#include <monopage/host/render.hpp>

#include "support/board.hpp"

namespace monopage::test {
namespace {

constexpr int pin_a = 2, pin_b = 3, pin_button = 4;

class Hand {
 public:
  /// Each of `moves` is a click clockwise (>) or anticlockwise (<), or a press (s).
  Hand(Board& board, std::string_view moves) : board_(board) {
    steps_ = {{pin_a, 1, 0}, {pin_b, 1, 0}, {pin_button, 1, 230}};
    for (const char move : moves) {
      const int first = move == '>' ? pin_a : pin_b, second = pin_a + pin_b - first;
      if (move == 's') {
        steps_.insert(steps_.end(), {{pin_button, 0, 30}, {pin_button, 1, 200}});
      } else {
        steps_.insert(steps_.end(),
                      {{first, 0, 2}, {second, 0, 2}, {first, 1, 2}, {second, 1, 220}});
      }
    }
    board.on_start = [this](avr_t& core) { avr_cycle_timer_register(&core, 1, take_step, this); };
  }

  std::vector<host::Frame> frames;

 private:
  struct Step {
    int pin;
    std::uint32_t level;
    unsigned pause_ms;
  };

  static avr_cycle_count_t take_step(avr_t* core, avr_cycle_count_t now, void* context) {
    Hand& hand = *static_cast<Hand*>(context);
    if (hand.next_ != 0 && hand.steps_[hand.next_ - 1].pause_ms >= 200)
      hand.frames.push_back({hand.board_.module().glass(), 600});
    if (hand.next_ == hand.steps_.size()) return 0;
    const Step& step = hand.steps_[hand.next_++];
    avr_raise_irq(avr_io_getirq(core, AVR_IOCTL_IOPORT_GETIRQ('D'), step.pin), step.level);
    return now + 1 + avr_cycle_count_t{avr_hertz} / 1000 * step.pause_ms;
  }

  Board& board_;
  std::vector<Step> steps_;
  std::size_t next_ = 0;
};

}  // namespace
}  // namespace monopage::test

int main(int argc, char** argv) try {
  using namespace monopage;
  test::Board board("ssd1306-128x64", "i2c", "");
  test::Hand hand(board, "ss>>>s>s>s>s>s>>s>s");
  board.run("encoder_menu");
  host::write_file(argc > 1 ? argv[1] : "-", host::to_gif(hand.frames, host::Look::oled, 3));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
