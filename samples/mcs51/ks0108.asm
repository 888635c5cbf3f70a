; A picture and a line of Chinese on an HS12864-1 (two KS0108), from a 12 MHz 8051.
; build.sh makes the tables and assembles this.

LCD_BUS DATA    P1
LCD_RS  BIT     P2.0
LCD_RW  BIT     P2.1
LCD_E   BIT     P2.2
LCD_CS1 BIT     P2.3            ; High selects the left half
LCD_CS2 BIT     P2.4            ; High selects the right half
LCD_RST BIT     P2.5

WIDTH           EQU     128
PAGES           EQU     8
HALF            EQU     64
COLUMN_0        EQU     40H
START_LINE_0    EQU     0C0H
DISPLAY_ON      EQU     3FH

        ORG     0
        CLR     LCD_E           ; The ports start high
        CLR     LCD_RW
        CLR     LCD_RST
        MOV     R7, #2
        LCALL   PAUSE
        SETB    LCD_RST
        MOV     R7, #40
        LCALL   PAUSE

        MOV     A, #START_LINE_0
        LCALL   BOTH
        LCALL   BLANK

        MOV     DPTR, #scene
        MOV     R0, #0
        MOV     R1, #0
        MOV     R2, #128
        MOV     R3, #6
        LCALL   SHOW

        MOV     DPTR, #caption
        MOV     R0, #20
        MOV     R1, #6
        MOV     R2, #88
        MOV     R3, #2
        LCALL   SHOW

        MOV     A, #DISPLAY_ON  ; Only now, because RAM holds noise at power-up
        LCALL   BOTH
        SJMP    $

SEND:   MOV     LCD_RS, C
        MOV     C, F0
        MOV     LCD_CS2, C
        CPL     C
        MOV     LCD_CS1, C
        MOV     LCD_BUS, A
        SETB    LCD_E
        CLR     LCD_E
        MOV     R6, #7          ; With the calls, this outlasts the slowest chip's 28 us of busy
        DJNZ    R6, $
        RET

$INCLUDE(show.inc)
$INCLUDE(scene.asm)
$INCLUDE(caption.asm)
        END
