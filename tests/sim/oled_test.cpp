#include "sim/rig.hpp"

namespace monopage::sim::testing {
namespace {

constexpr const char* oled_upright = "8D 14 A1 C8 AF";

}  // namespace

TEST_CASE("SSD1306: dark until the charge pump runs") {
  Rig rig("ssd1306-128x64");
  CHECK(rig.status() == 0x40);
  CHECK(rig.send("A1 C8 AF").put("01").dots().empty());
  CHECK(rig.status() == 0x00);
  CHECK(rig.send("8D 14").dots() == "0,0");
  CHECK(count_of(rig.send("A7").glass()) == 8191);
  CHECK(rig.send("8D 10").dots().empty());
  rig.expect_clean();
}

TEST_CASE("SSD1306: horizontal and vertical addressing stay inside the window") {
  Rig rig("ssd1306-128x64");
  rig.send(oled_upright).send("20 00 21 04 05 22 02 03").put("01 01 01 01 02");
  CHECK(rig.dots() == "5,16 4,17 4,24 5,24");
  rig.send("20 01 21 04 05 22 02 03").put("01 02 04 08 10");
  CHECK(rig.dots() == "5,18 4,20 4,25 5,27");
  rig.expect_clean();
}

TEST_CASE("SSD1306: addressing that the datasheet does not promise") {
  Rig rig("ssd1306-128x64");
  rig.send("20 00 B1 10 00").put("00").expect(Rule::unknown_behaviour, "page-mode command");
  rig.send("20 02 21 00 7F 22 00 07").put("00").expect(Rule::unknown_behaviour, "in page mode");
  rig.send("B0 17 0F").put("00 00").expect(Rule::unknown_behaviour, "last column");
  rig.send("10 0F").put("00 00").send("05").put("00").expect(Rule::unknown_behaviour, "nibbles");
  rig.send("18 00").put("00").expect(Rule::outside_ram);
  rig.send("20 03").expect(Rule::undefined_command, "00, 01 or 02");
  rig.put("00").expect(Rule::forbidden, "mode 3");

  Rig lenient("ssd1306-128x64", Mode::lenient);
  CHECK(lenient.send(oled_upright).send("20 00 B1 10 02").put("01").dots() == "2,8");
  lenient.expect_clean();
}

TEST_CASE("SSD1306: page mode returns to the start of the same page") {
  Rig rig("ssd1306-128x64");
  rig.send(oled_upright).send("B1 10 00");
  for (int column = 0; column < 128; ++column) rig.put("00");
  CHECK(rig.put("01").dots() == "0,8");
  rig.expect_clean();
}

TEST_CASE("SSD1306: short glass still wraps at 64 lines") {
  Rig rig("ssd1306-128x32");
  rig.send(oled_upright).send("A8 1F DA 02").put("01").send("B4").put("01");
  CHECK(rig.dots() == "0,0");
  CHECK(rig.send("41").dots() == "1,31");
  CHECK(rig.send("7F").dots() == "0,1");
}

TEST_CASE("SSD1306: a wrong multiplex ratio or COM wiring drops and interleaves rows") {
  Rig tall("ssd1306-128x64");
  tall.send("8D 14 A1 C0 AF").put("07");
  CHECK(tall.dots() == "0,61 0,62 0,63");
  CHECK(tall.send("DA 02").dots() == "0,59 0,61 0,63");
  CHECK(tall.send("DA 32").dots() == "0,60 0,62 0,63");
  CHECK(count_of(tall.send("DA 12 A8 1F A5").glass()) == 128 * 32);
  tall.send("A8 0E").expect(Rule::undefined_command, "0F to 3F");

  Rig low("ssd1306-128x32");
  low.send("8D 14 A1 C0 AF A8 1F DA 12").put("07");
  CHECK(low.dots() == "0,30 0,31");  // Lines 2 and 0
}

TEST_CASE("SSD1306: the row offset moves the scan along the COM pins") {
  Rig rig("ssd1306-128x64");  // Row y is on COM 63 - y.
  rig.send("8D 14 A1 AF D3 08").put("01");
  CHECK(rig.dots() == "0,7");                // COM56
  CHECK(rig.send("C8").dots() == "0,56");    // COM7
  CHECK(rig.send("A8 2F").dots() == "0,8");  // COM55
  CHECK(count_of(rig.send("A5").glass()) == 128 * 48);
}

TEST_CASE("SSD1306: the hardware scroll closes RAM, and spoils it") {
  Rig rig("ssd1306-128x64");
  rig.send("2E A3 00 40 26 00 00 00 07 00 FF 29 00 00 00 07 01 2F").expect_clean();
  CHECK(rig.state().scrolling);
  rig.put("00").expect(Rule::forbidden, "2E");
  CHECK(count_of(rig.ram()) == 0);
  CHECK(count_of(rig.send("2E").ram()) > 1000);
}

TEST_CASE("SSD1309: no charge pump command, and a lock") {
  Rig rig("ssd1309-128x64");
  CHECK(rig.send("A1 C8 AF").put("01").dots() == "0,0");
  CHECK(rig.send("FD 16 AE").put("01").send("FD 12").dots() == "0,0");
  rig.expect_clean();
  rig.send("8D 14").expect(Rule::undefined_command, "8D");
  CHECK(rig.state().column == 0x41);  // The operand ran as a command.
}

TEST_CASE("SH1106: an SSD1306 driver's picture is two columns off") {
  Rig rig("sh1106-128x64");
  CHECK(rig.send("A1 C8 AF").put("01 01 01").dots() == "0,0");
  CHECK(rig.send("33 AD 8A").dots().empty());
  CHECK(rig.state().pump_voltage == 3);
  rig.expect_clean();
  rig.send("20 00").expect(Rule::undefined_command, "20");
}

}  // namespace monopage::sim::testing
