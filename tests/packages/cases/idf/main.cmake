idf_component_register(SRCS src/main.c REQUIRES monopage)
monopage_add_font(${COMPONENT_LIB} ui_font.h --scan src --format monopage-c)
monopage_add_image(${COMPONENT_LIB} logo.h logo.pbm --format monopage-c)
