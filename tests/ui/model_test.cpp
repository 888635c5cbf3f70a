// Random keys and times on random menus, beside a plain model that knows its items by number.
#include <algorithm>
#include <array>
#include <limits>

#include "ui/rig.hpp"

namespace monopage::test {
namespace {

__extension__ using Huge = __int128;

enum class Sort { submenu, back, action, confirm, value, custom, toggle, choice, number };

struct Entry {
  Sort sort;
  std::string label;
  bool is_hidden;
  int type;  ///< For a number, its integer type. For a submenu, its screen
  Huge value, minimum, maximum;
  std::uint32_t step;
  bool wraps;
  int changes = 0, confirmations = 0;
};
using Screens = std::array<std::vector<Entry>, 3>;

/// Calls `use` with a zero of one of the integer types.
template <typename Use>
void with_type(int type, Use use) {
  int index = 0;
  std::apply([&](auto... zeros) { ((index++ == type ? use(zeros) : void()), ...); },
             std::tuple<std::int8_t, std::uint8_t, std::int16_t, std::uint16_t, std::int32_t,
                        std::uint32_t, std::int64_t, std::uint64_t>());
}

template <std::size_t index>
void list_entries(Items& items) {
  constexpr MenuScreen screens[] = {list_entries<0>, list_entries<1>, list_entries<2>};
  if (index == 1) items.title("标题");
  for (Entry& entry : (*static_cast<Screens*>(items.context()))[index]) {
    if (entry.is_hidden) continue;
    const std::string label = entry.label;
    Change change = {};
    const auto edit = [&](auto variable, auto call) {
      variable = static_cast<decltype(variable)>(entry.value);
      change = call(variable);
      entry.value = +variable;
    };
    switch (entry.sort) {
      case Sort::submenu:
        change.changed = items.submenu(label, screens[entry.type % 3]);
        break;
      case Sort::back:
        change.changed = items.back(label);
        break;
      case Sort::action:
        change.changed = items.action(label);
        break;
      case Sort::confirm:
        change.changed = items.confirm(label, "否\n是");
        break;
      case Sort::value:
        items.value(label, "一个很长的数值 123");
        break;
      case Sort::custom:
        change.changed = items.custom(label, [](Canvas& canvas, Rect area) {
          draw_line(canvas, {0, 0}, {area.x + 50, area.y + 30});
        });
        break;
      case Sort::toggle:
        edit(0, [&](int& flag) { return items.toggle(label, flag); });
        break;
      case Sort::choice:
        edit(0U, [&](unsigned& chosen) { return items.choice(label, chosen, "甲\n\n丙"); });
        break;
      case Sort::number:
        with_type(entry.type, [&]<typename Integer>(Integer zero) {
          NumberStyle style = NumberStyle().step(entry.step).decimals(1).unit("℃");
          if (entry.wraps) style.wrapping();
          edit(zero, [&](Integer& variable) {
            return items.number(label, variable, static_cast<Integer>(entry.minimum),
                                static_cast<Integer>(entry.maximum), style);
          });
        });
    }
    entry.changes += change.changed;
    entry.confirmations += change.confirmed;
  }
}

Entry random_entry(RandomDrawings& random, int number) {
  Entry entry = {static_cast<Sort>(std::min(random.between(0, 12), 8)),
                 (random.one_in(3) ? "这个名字长得放不下" : "项") + std::to_string(number),
                 random.one_in(6),
                 random.between(0, 7),
                 random.between(0, 4),
                 0,
                 2,
                 1,
                 true};
  if (entry.sort != Sort::number) return entry;
  with_type(entry.type, [&]<typename Integer>(Integer) {
    const auto near_a_limit = [&] {
      const Huge near = random.between(0, 9);
      return random.one_in(3)   ? near
             : random.one_in(2) ? std::numeric_limits<Integer>::min() + near / 4
                                : std::numeric_limits<Integer>::max() - near / 4;
    };
    entry.value = near_a_limit();
    entry.minimum = near_a_limit();
    entry.maximum = near_a_limit();
  });
  if (entry.minimum > entry.maximum && !random.one_in(9)) std::swap(entry.minimum, entry.maximum);
  entry.step = std::array<std::uint32_t, 5>{
      0, 1, 3, 200, UINT32_MAX}[static_cast<std::size_t>(random.between(0, 4))];
  entry.wraps = random.one_in(3);
  return entry;
}

struct Model {
  struct Place {
    std::size_t screen;
    int cursor = 0;
    Entry* entry = nullptr;
  };

  Screens screens;
  std::vector<Place> path = {{0}};
  bool is_editing = false;
  Huge original = 0;
  bool agrees = false;

  /// Finds the cursor's entry again, and returns the number of entries.
  int settle() {
    Place& place = path.back();
    std::vector<Entry*> visible;
    for (Entry& entry : screens[place.screen])
      if (!entry.is_hidden) visible.push_back(&entry);
    const int count = static_cast<int>(visible.size());
    const auto found =
        static_cast<int>(std::find(visible.begin(), visible.end(), place.entry) - visible.begin());
    if (found == count) is_editing = false;
    place.cursor = found < count ? found : std::max(std::min(place.cursor, count - 1), 0);
    place.entry = count == 0 ? nullptr : visible[static_cast<std::size_t>(place.cursor)];
    return count;
  }

  bool go_back() {
    if (path.size() == 1) return true;
    path.pop_back();
    return false;
  }

  /// Returns whether the key left the menu.
  bool press(Key key) {
    const bool was_editing = is_editing;
    const int count = settle();
    Place& place = path.back();
    const bool forward = key == Key::down || key == Key::clockwise;
    bool left = false;
    if (was_editing) {
      if (is_editing)
        edit(*place.entry, key,
             place.entry->sort == Sort::number ? key == Key::up || key == Key::clockwise : forward);
    } else if (key == Key::back) {
      left = go_back();
    } else if (count != 0 && key == Key::select) {
      left = select(*place.entry);
    } else if (count != 0) {
      place = {place.screen, (place.cursor + (forward ? 1 : count - 1)) % count};
    }
    settle();
    return left;
  }

  bool select(Entry& entry) {
    if (entry.sort == Sort::confirm || entry.sort >= Sort::choice) {
      is_editing = true;
      original = entry.value;
      agrees = false;
      return false;
    }
    if (entry.sort == Sort::value || (entry.sort == Sort::submenu && path.size() == 6))
      return false;
    ++entry.changes;
    if (entry.sort == Sort::toggle) entry.value = entry.value == 0, ++entry.confirmations;
    if (entry.sort == Sort::submenu) path.push_back({static_cast<std::size_t>(entry.type % 3)});
    return entry.sort == Sort::back && go_back();
  }

  void edit(Entry& entry, Key key, bool larger) {
    is_editing = key != Key::select && key != Key::back;
    if (entry.sort == Sort::confirm) {
      entry.changes += key == Key::select && agrees;
      agrees = !agrees;
      return;
    }
    const Huge low = entry.minimum, high = std::max(low, entry.maximum),
               step = std::max(entry.step, 1U);
    Huge value = std::clamp(entry.value, low, high);
    if (key == Key::back) {
      value = entry.value == original ? original : std::clamp(original, low, high);
    } else if (key == Key::select) {
      entry.confirmations += value != original;
    } else if (value == entry.value) {
      const bool at_end = value == (larger ? high : low);
      value = at_end && entry.wraps ? low + high - value
                                    : std::clamp(value + (larger ? step : -step), low, high);
    }
    entry.changes += value != entry.value;
    entry.value = value;
  }
};

/// The totals of changes and confirmations of the entries that have variables.
std::pair<int, int> totals_of(const Screens& screens) {
  std::pair<int, int> totals;
  for (const auto& screen : screens)
    for (const Entry& entry : screen)
      if (entry.sort >= Sort::toggle)
        totals = {totals.first + entry.changes, totals.second + entry.confirmations};
  return totals;
}

bool same_entries(const Screens& ours, const Screens& plain) {
  const auto same = [](const Entry& a, const Entry& b) {
    return a.value == b.value && a.changes == b.changes && a.confirmations == b.confirmations;
  };
  return std::equal(ours.begin(), ours.end(), plain.begin(), [&](const auto& a, const auto& b) {
    return std::equal(a.begin(), a.end(), b.begin(), same);
  });
}

}  // namespace

TEST_CASE("random keys and times give the model's values and cursor, in a frame and a strip") {
  int deepest = 0, confirmations = 0;
  for (std::uint32_t seed = 1; seed <= 150; ++seed) {
    CAPTURE(seed);
    RandomDrawings random(seed, {});
    Model model;
    for (auto& screen : model.screens)
      for (int count = random.between(0, 9); count > 0; --count)
        screen.push_back(random_entry(random, count));
    Screens screens = model.screens;
    const Size size = {random.between(1, 140), random.between(1, 70)};
    std::vector<std::uint8_t> storage(Canvas::storage_bytes(size.width, size.height));
    Canvas frame(storage.data(), size.width, size.height);
    Menu menu(list_entries<0>, fonts::gb16, &screens);
    std::uint32_t now = UINT32_MAX - 5000;

    for (int round = 0; round != 200; ++round) {
      CAPTURE(round);
      const std::size_t screen = model.path.back().screen;
      if (random.one_in(8) && !screens[screen].empty()) {
        const auto index = static_cast<std::size_t>(
            random.between(0, static_cast<int>(screens[screen].size()) - 1));
        model.screens[screen][index].is_hidden = screens[screen][index].is_hidden ^= true;
      }
      if (seed % 4 != 0 && random.one_in(2))
        menu.update(now +=
                    static_cast<std::uint32_t>(random.between(0, random.one_in(5) ? 2000 : 60)));
      if (random.one_in(12)) {
        menu.draw(frame);
        REQUIRE(shown_in_strips(menu, size) == picture_of(frame));
      }

      const Key key = random.one_in(4) ? Key::select : static_cast<Key>(random.between(1, 6));
      const std::pair before = totals_of(model.screens);
      const KeyResult result = menu.press(key);
      REQUIRE(result.has_left == model.press(key));
      REQUIRE(totals_of(model.screens) ==
              std::pair(before.first + result.changed, before.second + result.confirmed));
      REQUIRE(same_entries(screens, model.screens));
      REQUIRE(menu.depth() + 1 == std::ssize(model.path));
      REQUIRE(static_cast<int>(menu.cursor()) == model.path.back().cursor);
      REQUIRE(menu.is_editing() == model.is_editing);
      deepest = std::max(deepest, menu.depth());
    }
    confirmations += totals_of(screens).second;
  }
  CHECK(deepest == Menu::max_depth - 1);
  CHECK(confirmations > 300);
}

}  // namespace monopage::test
