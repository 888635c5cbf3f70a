#include "fonts/reference.hpp"

#include <algorithm>
#include <cstring>
#include <map>
#include <monopage/host/error.hpp>
#include <sstream>

#include "support/scratch.hpp"

namespace monopage::test {
namespace {

/// Just enough of PCF for fonts whose glyphs all fill their cell.
class PcfFile {
 public:
  explicit PcfFile(std::string bytes) : bytes_(std::move(bytes)) {}

  /// Empty when the font lacks the code.
  std::string rows(unsigned code, std::size_t row_bytes, std::size_t height) const {
    const std::size_t glyph = glyph_number(code);
    if (glyph == no_glyph) return {};
    const std::size_t bitmaps = table(8);
    const std::size_t pitch = std::max(std::size_t{1} << (little(bitmaps) & 3), row_bytes);
    const std::size_t data = bitmaps + 8 + 4 * big(bitmaps + 4, 4) + 16;
    std::string rows;
    for (std::size_t y = 0; y < height; ++y) {
      rows += bytes_.substr(data + big(bitmaps + 8 + 4 * glyph, 4) + y * pitch, row_bytes);
    }
    return rows;
  }

  /// Empty when the font lacks the code.
  host::Picture picture(unsigned code) const {
    const std::size_t glyph = glyph_number(code);
    if (glyph == no_glyph) return {};
    // The metrics are five bytes, each with 128 added: left, right, advance, ascent and descent.
    const auto metric = [&](std::size_t index) {
      return static_cast<int>(big(table(4) + 6 + 5 * glyph + index, 1)) - 128;
    };
    host::Picture picture(metric(2), metric(3) + metric(4));
    const int row_bits = (picture.width() + 7) / 8 * 8;
    const std::string bits = rows(code, static_cast<std::size_t>(row_bits / 8),
                                  static_cast<std::size_t>(picture.height()));
    for (int bit = 0; bit < row_bits * picture.height(); ++bit) {
      const char byte = bits.at(static_cast<std::size_t>(bit / 8));
      picture.set_pixel(bit % row_bits, bit / row_bits, (byte & 0x80 >> bit % 8) != 0);
    }
    return picture;
  }

 private:
  static constexpr std::size_t no_glyph = 0xFFFF;

  std::size_t glyph_number(unsigned code) const {
    const std::size_t encodings = table(32);
    const auto field = [&](std::size_t index) { return big(encodings + 4 + 2 * index, 2); };
    const std::size_t low = code & 0xFF;
    const std::size_t high = code >> 8;
    if (low < field(0) || low > field(1) || high < field(2) || high > field(3)) return no_glyph;
    return field(5 + (high - field(2)) * (field(1) - field(0) + 1) + low - field(0));
  }
  std::size_t big(std::size_t at, std::size_t count) const {
    std::size_t value = 0;
    for (const char byte : bytes_.substr(at, count)) value = value << 8 | (byte & 0xFF);
    return value;
  }
  std::size_t little(std::size_t at) const {
    return big(at, 1) | big(at + 1, 1) << 8 | big(at + 2, 1) << 16;
  }
  std::size_t table(std::size_t type) const {
    std::size_t entry = 8;
    while (little(entry) != type) entry += 16;
    return little(entry + 12);
  }

  std::string bytes_;
};

/// The codes that iconv knows as GB2312, each with the UTF-8 that its GBK table gives.
std::vector<SourceGlyph> gb2312_characters(const Scratch& scratch) {
  std::string utf16;
  for (int code = 0xA0; code < 0xFFF0; code = code == 0xD7FF ? 0xE000 : code + 1) {
    utf16 += {static_cast<char>(code >> 8), static_cast<char>(code), 0, '\n'};
  }
  scratch.write("all", utf16);
  scratch.run("export LC_ALL=C; iconv -c -f UTF-16BE -t GB2312 all | grep -a .. | sort -u >gbk");
  std::istringstream gbk(scratch.read("gbk"));
  std::istringstream utf8(scratch.output("iconv -f GBK -t UTF-8 gbk"));
  std::vector<SourceGlyph> glyphs;
  for (SourceGlyph glyph; std::getline(gbk, glyph.gbk) && std::getline(utf8, glyph.utf8);) {
    glyphs.push_back(glyph);
  }
  return glyphs;
}

std::vector<SourceGlyph> read_source(const std::string& name) {
  const Scratch scratch;
  const PcfFile pcf(scratch.output("gzip -dc '" + project_path("fonts/" + name) + ".pcf.gz'"));
  const bool hanzi = name.starts_with("gb");
  std::vector<SourceGlyph> glyphs = hanzi ? gb2312_characters(scratch) : std::vector<SourceGlyph>{};
  for (char code = ' '; !hanzi && code <= '~'; ++code) glyphs.push_back({{code}, {code}});

  const int width = hanzi ? 16 : name == "8x16" ? 8 : 6;
  const int height = width == 6 ? 8 : 16;
  for (SourceGlyph& glyph : glyphs) {
    unsigned code = 0;
    for (const char byte : glyph.gbk) code = code << 8 | (byte & 0x7F);
    glyph.rows = pcf.rows(code, glyph.gbk.size(), static_cast<std::size_t>(height));
    glyph.picture = host::Picture(width, height);
    for (int bit = 0, per_row = hanzi ? 16 : 8; bit < per_row * height; ++bit) {
      const char byte = glyph.rows.at(static_cast<std::size_t>(bit / 8));
      glyph.picture.set_pixel(bit % per_row, bit / per_row, (byte & 0x80 >> bit % 8) != 0);
    }
  }
  return glyphs;
}

/// A glyph of up to 16x16 on a canvas of 16x24, by shifting its columns.
std::string shifted_cell(const std::string& pages, int y) {
  std::string cell(48, '\0');
  for (std::size_t x = 0; x < 16; ++x) {
    const int column = ((pages[x] & 0xFF) | (pages[x + 16] & 0xFF) << 8) << y;
    for (std::size_t page = 0; page < 3; ++page) {
      cell[16 * page + x] = static_cast<char>(column >> 8 * page);
    }
  }
  return cell;
}

}  // namespace

const std::vector<SourceGlyph>& source_glyphs(const std::string& name) {
  static std::map<std::string, std::vector<SourceGlyph>> sources;
  if (!sources.contains(name)) {
    sources[name] = read_source(name);
    for (SourceGlyph& glyph : sources[name]) glyph.pages = page_bytes(glyph.picture, 16, 16);
  }
  return sources[name];
}

host::Picture pcf_picture(const std::string& path, unsigned code) {
  static std::map<std::string, PcfFile> files;
  if (!files.contains(path)) files.emplace(path, Scratch().output("gzip -dc '" + path + "'"));
  return files.at(path).picture(code);
}

std::vector<SourceGlyph> whole_source(const std::string& name) {
  std::vector<SourceGlyph> glyphs = source_glyphs("8x16");
  glyphs.insert(glyphs.end(), source_glyphs(name).begin(), source_glyphs(name).end());
  return glyphs;
}

const host::Picture& source_picture(const std::string& name, const std::string& utf8) {
  for (const SourceGlyph& glyph : source_glyphs(name)) {
    if (glyph.utf8 == utf8) return glyph.picture;
  }
  throw host::Error(name + " has no " + utf8);
}

std::string page_bytes(const host::Picture& picture, int width, int height, int y) {
  std::string bytes;
  for (int top = 0; top < height; top += 8) {
    for (int x = 0; x < width; ++x) {
      int byte = 0;
      for (int bit = 0; bit < 8; ++bit) byte |= picture.pixel(x, top + bit - y) ? 1 << bit : 0;
      bytes += static_cast<char>(byte);
    }
  }
  return bytes;
}

host::Picture canvas_picture(const Canvas& canvas) {
  host::Picture picture(canvas.width(), canvas.height());
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) picture.set_pixel(x, y, canvas.pixel({x, y}));
  }
  return picture;
}

host::Picture drawn_text(const std::string& text, const Font& font) {
  const Size size = measure_text(text.c_str(), font).size;
  std::vector<std::uint8_t> storage(Canvas::storage_bytes(size.width, size.height));
  Canvas canvas(storage.data(), size.width, size.height);
  const bool drawn = draw_text(canvas, {0, 0}, text.c_str(), font).status == Status::ok;
  return drawn ? canvas_picture(canvas) : host::Picture();
}

host::Picture missing_box() {
  host::Picture inked(14, 14);
  for (int i = 0; i < 14 * 14; ++i) inked.set_pixel(i % 14, i / 14);
  inked.paste(1, 1, host::Picture(12, 12));
  host::Picture box(16, 16);
  box.paste(1, 1, inked);
  return box;
}

std::string wrong_glyphs(const std::vector<SourceGlyph>& glyphs, const Font& font,
                         Encoding encoding) {
  Framebuffer<16, 24> canvas;
  std::string wrong;
  int count = 0;
  for (const SourceGlyph& glyph : glyphs) {
    const std::string& text = encoding == Encoding::gbk ? glyph.gbk : glyph.utf8;
    for (const int y : {0, 1 + count++ % 7}) {
      clear(canvas);
      const TextResult result = draw_text(canvas, {0, y}, text.c_str(), font);
      const bool right = result.status == Status::ok && result.next.x == glyph.picture.width() &&
                         std::memcmp(canvas.data(), shifted_cell(glyph.pages, y).data(), 48) == 0;
      if (!right && wrong.size() < 60) wrong += glyph.utf8;
    }
  }
  return wrong;
}

bool TestStorage::read(void* context, std::uint32_t address, std::uint8_t* bytes,
                       std::size_t count) {
  TestStorage& self = *static_cast<TestStorage*>(context);
  self.strayed = self.strayed || address + count > self.bytes.size() || count > 32;
  if (self.strayed || self.reads++ == self.failing_read) return false;
  std::memcpy(bytes, self.bytes.data() + address, count);
  return true;
}

}  // namespace monopage::test
