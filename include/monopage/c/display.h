/* A call that fails returns the bus's status, and may simply be made again. One for what the
 * controller or the bus lacks returns MONOPAGE_UNSUPPORTED. */
#pragma once

#include "bitmap.h"
#include "bus.h"
#include "text.h"

MONOPAGE_DETAIL_BEGIN

/** A panel on a bus.
 *
 *     monopage_display_init(&display, &monopage_panel_ssd1306_128x64, &bus);
 *     monopage_begin(&display);
 *     monopage_flush(&display, &canvas); */
typedef struct monopage_display {
  MONOPAGE_DETAIL_ROOM(10, 32);
} monopage_display;

/** Sends nothing. A panel that its controller cannot drive, a malformed script, or a bus that lacks
 * a function is a MONOPAGE_BAD_ARGUMENT, as is every call after that. */
monopage_status monopage_display_init(monopage_display* display, const monopage_panel* panel,
                                      const monopage_bus* bus);

/** Resets the panel, if the bus has a reset line, and turns it on with a blank picture. It comes
 * before every call that sends, and may be repeated at any time. */
monopage_status monopage_begin(monopage_display* display);

/** The size of the picture, which at 90 and 270 degrees is that of the panel turned. */
int monopage_display_width(const monopage_display* display);
int monopage_display_height(const monopage_display* display);

/** How the picture lies on the glass. Rotations are clockwise, and come before the mirroring. */
typedef uint8_t monopage_orientation;
enum {
  MONOPAGE_UPRIGHT,
  MONOPAGE_MIRRORED_LEFT_RIGHT,
  MONOPAGE_MIRRORED_TOP_BOTTOM,
  MONOPAGE_ROTATED_180,
  MONOPAGE_ROTATED_90_MIRRORED,
  MONOPAGE_ROTATED_90,
  MONOPAGE_ROTATED_270,
  MONOPAGE_ROTATED_270_MIRRORED
};

monopage_orientation monopage_display_orientation(const monopage_display* display);
/** Leaves the glass blank until the next flush. */
monopage_status monopage_set_orientation(monopage_display* display,
                                         monopage_orientation orientation);

/* A whole frame in memory. A canvas of another size than the picture is a bad argument. */

/** Makes the glass equal to the canvas, sending what changed and the start line. */
monopage_status monopage_flush(monopage_display* display, monopage_canvas* canvas);

/** Makes the next flush send everything, even with a shadow. */
void monopage_display_invalidate(monopage_display* display);

/** Moves the picture up by `rows`, or down when negative, on the canvas and on the glass. What
 * leaves at one edge comes in at the other, and only the start line is sent. */
monopage_status monopage_roll(monopage_display* display, monopage_canvas* canvas, int rows);

/** The progress of a step-by-step flush. It must outlive any transfer that it has started. */
typedef struct monopage_flush_job {
  MONOPAGE_DETAIL_ROOM(6, 28);
} monopage_flush_job;

/** A step sends up to `step_bytes`, 4 to 255, from `buffer`. */
monopage_status monopage_flush_job_init(monopage_flush_job* job, uint8_t* buffer,
                                        size_t step_bytes);

/** Does a little of a flush: MONOPAGE_IN_PROGRESS until the glass equals the canvas. On a bus with
 * `poll` a step never waits. Between steps anything may be done with the canvas and the display. */
monopage_status monopage_flush_step(monopage_display* display, monopage_canvas* canvas,
                                    monopage_flush_job* job);

/** A copy of what a display's RAM holds, so that a flush sends only the bytes that differ however
 * the picture was drawn. It also does the work of a job. */
typedef struct monopage_shadow {
  MONOPAGE_DETAIL_ROOM(6, 28);
} monopage_shadow;

/** The storage for the shadow of a panel of this size, whichever way it is turned. */
#define MONOPAGE_SHADOW_BYTES(width, height, step_bytes) \
  (((width) + 1) * ((height) > 56 ? 8 : ((height) + 15) / 8) + (step_bytes))

/** `step_bytes` is 4 to 255; 32 suits a blocking bus. A flush checks that the rest is enough. */
monopage_status monopage_shadow_init(monopage_shadow* shadow, uint8_t* storage, size_t byte_count,
                                     size_t step_bytes);
monopage_status monopage_flush_shadow(monopage_display* display, monopage_canvas* canvas,
                                      monopage_shadow* shadow);
monopage_status monopage_flush_step_shadow(monopage_display* display, monopage_canvas* canvas,
                                           monopage_shadow* shadow);

/* A strip in memory: 16 bytes or more, and usually as many as the picture is wide. */

/** It is called several times, each on a blank canvas that keeps one part of the picture, and must
 * draw the same picture each time. */
typedef void (*monopage_draw)(void* context, monopage_canvas* canvas);

monopage_status monopage_flush_strip(monopage_display* display, uint8_t* strip, size_t byte_count,
                                     monopage_draw draw, void* context);
/** Sends only the bytes that hold the area. */
monopage_status monopage_flush_strip_area(monopage_display* display, uint8_t* strip,
                                          size_t byte_count, int x, int y, int width, int height,
                                          monopage_draw draw, void* context);
/** For a picture that has moved up by `rows`, or down when negative: sends the rows that come into
 * view and moves the start line. Where there is none to move, it sends everything. */
monopage_status monopage_scroll_strip(monopage_display* display, uint8_t* strip, size_t byte_count,
                                      int rows, monopage_draw draw, void* context);

/* No buffer. y is a line of the RAM, which is the row on the glass while the start line is 0. A
 * write replaces whole bytes, so it blanks the rest of each page that it touches. */

typedef uint8_t monopage_polarity;
enum { MONOPAGE_POLARITY_NORMAL, MONOPAGE_POLARITY_INVERSE };

monopage_status monopage_write_bitmap(monopage_display* display, int x, int y,
                                      const monopage_bitmap* bitmap, monopage_polarity polarity);
/** Replaces the area that `monopage_measure_text` gives. The status is the bus's or the font's. */
monopage_text_result monopage_write_text(monopage_display* display, int x, int y, const char* text,
                                         const monopage_font* font, monopage_polarity polarity);
monopage_text_result monopage_write_text_span(monopage_display* display, int x, int y,
                                              monopage_span text, const monopage_font* font,
                                              monopage_polarity polarity);
/** Replaces the area with whatever `draw` draws there. It is called for every 32 bytes. */
monopage_status monopage_write_area(monopage_display* display, int x, int y, int width, int height,
                                    monopage_draw draw, void* context);
/** Turns off the pixels of the area, or with MONOPAGE_POLARITY_INVERSE turns them on. */
monopage_status monopage_erase_area(monopage_display* display, int x, int y, int width, int height,
                                    monopage_polarity polarity);
/** Flips exactly the pixels of the area, by reading them back. After a failure only some have. */
monopage_status monopage_invert_area(monopage_display* display, int x, int y, int width,
                                     int height);

/** Row r of the glass shows this line plus r of the RAM, which is a ring of 32 or 64. */
int monopage_start_line(const monopage_display* display);
/** Any number will do: it is taken round the ring. */
monopage_status monopage_set_start_line(monopage_display* display, int line);

MONOPAGE_DETAIL_END
