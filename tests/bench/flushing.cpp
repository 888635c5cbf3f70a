#include <monopage/fonts/ascii8x16.hpp>
#include <monopage/sim/module.hpp>

#include "bench/flush_jobs.hpp"
#include "bench/sheet.hpp"
#include "drawing/reference.hpp"
#include "support/machine.hpp"

namespace monopage::bench {
namespace {

/// The bytes that each job of cases/bus_writes.tsv puts on the bus.
template <typename Panel>
std::vector<std::size_t> count_writes(const std::string& panel_name) {
  sim::Module module(panel_name);
  Display<Panel, sim::Module> display(module);
  Framebuffer<128, 64> canvas;
  Shadow<Panel> shadow;
  std::vector<std::size_t> counts;
  const auto flush = [&](auto&... extra) {
    module.clear_history();
    display.flush(canvas, extra...);
    Sheet::check(panel_name, module.glass(), test::picture_of(canvas));
    counts.push_back(module.counts().writes());
  };
  const auto redraw = [&](const char* digit) {
    clear(canvas);
    blit(canvas, {0, 0}, hanzi_screen);
    draw_text(canvas, {60, 24}, digit, fonts::ascii8x16, Ink::copy);
  };
  display.begin();
  redraw("0");
  flush();
  flush();
  draw_text(canvas, {60, 24}, "8", fonts::ascii8x16, Ink::copy);
  flush();
  scroll(canvas, 16);
  blit(canvas, {0, 48}, hanzi_screen);
  flush();
  scroll(canvas, 1);
  draw_hline(canvas, {0, 63}, 128);
  flush();

  display.begin();
  redraw("0");
  display.flush(canvas, shadow);
  redraw("8");
  flush(shadow);
  return counts;
}

}  // namespace

void flush_speeds(Sheet& sheet) {
  sim::Module module("st7565r-128x64");
  Display<panel::st7565r_128x64, sim::Module> display(module);
  Framebuffer<128, 64> canvas;
  std::vector<host::Picture> glass;
  flush_jobs(display, canvas, [&](const auto& step) {
    step();
    glass.push_back(module.glass());
  });

  sheet.table("Flushing and scrolling an ST7565R, on a bus that does nothing",
              {"Job", "ATmega328P cycles", "Target", "Cortex-M0 instructions"});
  const std::vector<test::Report> avr = test::run_avr("flush");
  const std::vector<test::Report> m0 = test::run_m0("flush");
  const std::vector<Row> jobs = read_cases("flush.tsv");
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    for (const test::Report& report : {avr.at(job), m0.at(job)}) {
      Sheet::check(jobs[job][0], test::picture_of(report.bytes.data(), 128, 64), glass.at(job));
    }
    const std::uint64_t target = std::stoull(jobs[job][1]);
    sheet.row({jobs[job][0], sheet.against(avr[job].count, target), grouped(target),
               grouped(m0[job].count)});
  }
}

void bus_writes(Sheet& sheet) {
  sheet.table("Bus writes on 128x64, commands and data",
              {"Job", "ST7565R", "Target", "u8g2", "KS0108", "Target", "u8g2"});
  const std::vector<std::size_t> st7565r = count_writes<panel::st7565r_128x64>("st7565r-128x64");
  const std::vector<std::size_t> ks0108 = count_writes<panel::hs12864_1>("hs12864-1");
  std::size_t job = 0;
  for (const Row& cells : read_cases("bus_writes.tsv")) {
    sheet.row({cells[0], sheet.against(st7565r.at(job), std::stoull(cells[1])),
               grouped(std::stoull(cells[1])), cells[2],
               sheet.against(ks0108.at(job), std::stoull(cells[3])), grouped(std::stoull(cells[3])),
               cells[4]});
    ++job;
  }
}

}  // namespace monopage::bench
