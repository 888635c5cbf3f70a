#include "convert/table/escape.hpp"

#include <doctest/doctest.h>

#include "convert/table/symbol.hpp"

namespace monopage::convert {

TEST_CASE("only what could do harm is escaped in a comment") {
  CHECK(comment_text("a\\b 光", Encoding::utf8) == "a\\b 光");
  CHECK(comment_text("*/ /* ?\?/\n", Encoding::utf8) == "*<U+002F> /<U+002A> ?<U+003F>/<U+000A>");
  CHECK(comment_text("\\ ", Encoding::utf8) == "<U+005C>");
  CHECK(comment_text("光篭😀", Encoding::gbk) == "光<U+7BED><U+1F600>");
  CHECK(comment_text("光\xB9", Encoding::ascii) == "<U+5149><B9>");
  CHECK(string_literal("\"\\?\?/\xCA\xFD"
                       "1") == R"("\"\\?\?/\312\3751")");
}

TEST_CASE("any file name gives a valid symbol") {
  CHECK(symbol_for_file("art/My logo-2.png", Language::c) == "My_logo_2");
  CHECK(symbol_for_file("光大.png", Language::c) == "u5149_u5927");
  CHECK(symbol_for_file("1+.png", Language::c) == "table_1_x2b");
  CHECK(symbol_for_file("int.png", Language::c) == "int_table");
  CHECK(symbol_for_file("code.png", Language::c) == "code");
  CHECK(symbol_for_file("code.png", Language::c51) == "code_table");
  CHECK(symbol_for_file("Mov.png", Language::a51) == "Mov_table");
  CHECK(make_symbol("很长很长的中文名字一", Language::a51).size() <= 31);
  CHECK(make_symbol("很长很长的中文名字一", Language::a51) !=
        make_symbol("很长很长的中文名字二", Language::a51));
  CHECK(distinct_symbols({"a", "A", "a_2", "a"}) ==
        std::vector<std::string>{"a", "A_3", "a_2", "a_4"});
}

}  // namespace monopage::convert
