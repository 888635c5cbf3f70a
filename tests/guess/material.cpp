#include "guess/material.hpp"

#include <monopage/host/files.hpp>

#include "convert/font/sources.hpp"
#include "convert/picture/load.hpp"
#include "support/scratch.hpp"

namespace monopage::test {
namespace {

using Names = std::vector<std::string>;

/// A name without a slash is a bitmap font among those of X.
convert::Faces open_system_fonts(const Names& names) {
  convert::Faces faces;
  for (const std::string& name : names) {
    const std::string path =
        "/usr/share/fonts/" +
        (name.find('/') == std::string::npos ? "X11/misc/" + name + ".pcf.gz" : name);
    faces.push_back(convert::open_face(path, host::read_file(path), 0));
  }
  return faces;
}

Material gather(const Names& latin, const Names& hanzi, const Names& symbols,
                const Names& photographs) {
  Material material{
      open_system_fonts(latin), open_system_fonts(hanzi), open_system_fonts(symbols), {}, {}};
  for (const auto& face : material.symbols) {
    std::u32string& codes = material.symbol_codes.emplace_back();
    for (const auto& [first, last] : {std::pair{U'\u2600', U'\u27BF'},
                                      {U'\uE000', U'\uF8FF'},
                                      {U'\U0001F300', U'\U0001F6FF'}}) {
      for (char32_t code = first; code <= last; ++code) {
        if (face->has(code)) codes += code;
      }
    }
  }
  const Scratch scratch;
  for (const std::string& name : photographs) {
    const std::string bytes =
        scratch.output("convert -seed 1 -size 320x240 " + name + " -depth 8 pgm:-");
    material.photographs.push_back(convert::parse_picture(bytes, name).front().picture);
  }
  return material;
}

}  // namespace

Material load_material(MaterialSet set) {
  if (set == MaterialSet::training) {
    return gather(
        {"5x7",
         "5x8",
         "6x9",
         "6x10",
         "6x12",
         "6x13",
         "6x13B",
         "7x13",
         "7x14B",
         "8x13",
         "8x13B",
         "8x16",
         "9x15",
         "9x18B",
         "10x20",
         "12x24",
         "X11/75dpi/helvR08.pcf.gz",
         "X11/75dpi/helvB12.pcf.gz",
         "X11/75dpi/courR10.pcf.gz",
         "X11/75dpi/timR14.pcf.gz",
         "X11/75dpi/lutBS14.pcf.gz",
         "truetype/dejavu/DejaVuSans.ttf",
         "truetype/dejavu/DejaVuSans-Bold.ttf",
         "truetype/dejavu/DejaVuSansMono.ttf",
         "truetype/dejavu/DejaVuSansMono-Bold.ttf",
         "truetype/dejavu/DejaVuSerif.ttf",
         "truetype/dejavu/DejaVuSansCondensed-BoldOblique.ttf",
         "truetype/wqy/wqy-zenhei.ttc"},
        {"gb16fs", "gb16st", "gb24st", "X11/misc/wenquanyi_9pt.pcf", "X11/misc/wenquanyi_12pt.pcf",
         "truetype/wqy/wqy-zenhei.ttc", "truetype/arphic-gkai00mp/gkai00mp.ttf"},
        {"truetype/font-awesome/fontawesome-webfont.ttf",
         "truetype/ancient-scripts/Symbola_hint.ttf",
         "truetype/elusive-icons/elusiveicons-webfont.ttf",
         "truetype/material-design-icons-iconfont/MaterialIcons-Regular.ttf",
         "truetype/materialdesignicons-webfont/materialdesignicons-webfont.ttf"},
        {"logo:", "plasma: -blur 0x2 -colorspace gray -normalize",
         "netscape: -swirl 200 -resize 200%"});
  }
  return gather(
      {"clR5x8", "clR6x8", "clR8x8", "clB8x8", "clR6x12", "clB8x12", "clR7x14", "clR8x16",
       "ter-u12n_unicode", "ter-u16b_unicode", "ter-u20n_unicode", "ter-u24b_unicode",
       "ter-u32n_unicode", "truetype/liberation/LiberationMono-Regular.ttf",
       "truetype/liberation/LiberationSans-Bold.ttf",
       "truetype/liberation/LiberationSerif-Italic.ttf"},
      {"truetype/droid/DroidSansFallbackFull.ttf", "truetype/arphic/uming.ttc"},
      {"truetype/fonts-entypo/entypo.ttf", "truetype/glyphicons/glyphicons-halflings-regular.ttf"},
      {"wizard:", "rose:"});
}

}  // namespace monopage::test
