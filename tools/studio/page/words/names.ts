// What the page calls the converter's options and values. One that is not here keeps its own name.
import { t } from "./language";

type Names = Partial<Record<string, [english: string, chinese: string]>>;

const optionNames: Names = {
  align: ["Alignment", "对齐"],
  arrange: ["Arrangement", "数组形式"],
  ascent: ["Baseline", "基线"],
  "bit-order": ["Bit order", "取模走向"],
  bold: ["Bold", "加粗"],
  "by-chip": ["One chip after another", "按芯片分开排列"],
  cell: ["Sprite cell", "按格切分"],
  charset: ["Add a whole set", "加入字符集"],
  crop: ["Crop", "裁剪"],
  dither: ["Dithering", "抖动"],
  em: ["Outline size", "轮廓大小"],
  encoding: ["Firmware strings", "固件字符串编码"],
  exclude: ["Leave out paths", "排除路径"],
  fit: ["Fit", "缩放方式"],
  flip: ["Mirror", "镜像"],
  "frame-ms": ["Frame time (ms)", "每帧毫秒数"],
  "input-encoding": ["Input encoding", "输入文件编码"],
  invert: ["Invert", "反色"],
  layout: ["Layout", "取模方式"],
  mask: ["Transparency mask", "生成透明遮罩"],
  name: ["Table name", "数组名"],
  namespace: ["C++ namespace", "C++ 命名空间"],
  "no-ascii": ["Only the ASCII used", "只含用到的 ASCII"],
  offset: ["Skip bytes", "跳过字节数"],
  order: ["Glyph order", "字模顺序"],
  output: ["File name", "文件名"],
  packed: ["Compress", "压缩字库"],
  pad: ["Fill a short table", "补齐不足的数据"],
  polarity: ["Polarity", "点阵格式"],
  range: ["Add code points", "加入码位范围"],
  rotate: ["Rotation", "旋转"],
  size: ["Size", "尺寸"],
  table: ["Only this table", "只读此数组"],
  width: ["Glyph width", "字宽"],
};

const valueNames: Names = {
  page: ["Pages", "列行式"],
  column: ["Columns", "逐列式"],
  row: ["Rows", "逐行式"],
  strip: ["Strips", "行列式"],
  lsb: ["Low bit first", "逆向（低位在前）"],
  msb: ["High bit first", "顺向（高位在前）"],
  "on-1": ["Lit is 1", "阴码（亮为 1）"],
  "on-0": ["Lit is 0", "阳码（亮为 0）"],
  none: ["None", "无"],
  "floyd-steinberg": ["Floyd–Steinberg", "Floyd–Steinberg"],
  atkinson: ["Atkinson", "Atkinson"],
  ordered: ["Ordered", "有序抖动"],
  contain: ["Show all", "完整显示"],
  cover: ["Fill and crop", "填满并裁切"],
  stretch: ["Stretch", "拉伸"],
  horizontal: ["Left to right", "左右"],
  vertical: ["Top to bottom", "上下"],
  both: ["Both", "左右和上下"],
  left: ["Left", "左对齐"],
  centre: ["Centre", "居中"],
  right: ["Right", "右对齐"],
  array: ["One array", "一个数组"],
  glyphs: ["An array each", "每字一个数组"],
  records: ["With keys", "带字符索引"],
  code: ["By code", "按编码"],
  typed: ["As typed", "按输入顺序"],
  ascii: ["ASCII", "ASCII"],
  latin1: ["ASCII and Latin-1", "ASCII 和 Latin-1"],
  gb2312: ["All of GB2312", "GB2312 全部"],
  "gb2312-1": ["Common hanzi", "GB2312 一级汉字"],
  "gb2312-hanzi": ["GB2312 hanzi", "GB2312 全部汉字"],
  icons: ["All icons", "全部图标"],
  "utf-8": ["UTF-8", "UTF-8"],
  gbk: ["GBK", "GBK"],
};

const formatNames: Names = {
  c: ["C array", "C 数组"],
  c51: ["Keil C51 (code)", "Keil C51（code）"],
  progmem: ["AVR (PROGMEM)", "AVR（PROGMEM）"],
  a51: ["A51 assembler", "A51 汇编"],
  sdas: ["SDCC assembler", "SDCC 汇编"],
  monopage: ["monopage, C++", "monopage 库（C++）"],
  "monopage-c": ["monopage, C", "monopage 库（C）"],
  mpf: ["monopage font file", "monopage 字库文件"],
  bin: ["Binary file", "二进制文件"],
  hex: ["Intel HEX", "Intel HEX"],
  xbm: ["XBM", "XBM"],
  pbm: ["PBM picture", "PBM 图片"],
  png: ["PNG picture", "PNG 图片"],
  hzk16: ["HZK16 ROM", "HZK16 字库"],
  asc16: ["ASC16 ROM", "ASC16 字库"],
  gfx: ["GFXfont", "GFXfont"],
  bdf: ["BDF font", "BDF 字体"],
};

const fontNames: Names = {
  gb16: ["Chinese", "汉字"],
  "gb16-bold": ["Chinese, heavy", "粗体汉字"],
  gb12: ["Chinese", "汉字"],
  gb24: ["Chinese", "汉字"],
  ascii6x8: ["Latin", "西文"],
  "ascii6x8-latin1": ["Latin, with Latin-1", "西文，含 Latin-1"],
  ascii6x12: ["Latin", "西文"],
  ascii8x16: ["Latin", "西文"],
  "ascii8x16-sans": ["Latin, for readings", "西文，适合读数"],
  ascii12x24: ["Latin", "西文"],
  digits32: ["Large digits", "大号数字"],
  icons8: ["Icons", "图标"],
  icons16: ["Icons", "图标"],
};

function named(names: Names, key: string): string {
  const [english, chinese] = names[key] ?? [key, key];
  return t(english, chinese);
}

export const optionName = (name: string): string => named(optionNames, name);
export const valueName = (value: string): string => named(valueNames, value);
export const formatName = (name: string): string => named(formatNames, name);

/** `16×16 Chinese · gb16` */
export function fontTitle(name: string, cell: string): string {
  const description = named(fontNames, name);
  return [`${cell.replace("x", "×")} ${description}`, description !== name && name]
    .filter(Boolean)
    .join(" · ");
}
