#define A_W 2
#define A_H 8
#if 0
x
#endif
struct K a[] = {{0xB9E2, {1, 128}}, {{1, 2}, {255, 10, 0b1}}}; // 逐行式 宽:2 高:8
uint16_t b_0816[] = {0xC002};
void f() { draw(a, 2, 8); }
