; Two lines of Chinese on the 100x32 PT6520 module (two SED1520), from a 12 MHz 8051.
; build.sh makes the tables and assembles this.

LCD_BUS DATA    P1
LCD_A0  BIT     P2.0
LCD_RW  BIT     P2.1
LCD_E1  BIT     P2.2            ; Strobes the left half
LCD_E2  BIT     P2.3            ; Strobes the right half

WIDTH           EQU     100
PAGES           EQU     4
HALF            EQU     50
COLUMN_0        EQU     00H
ADC_NORMAL      EQU     0A0H
STATIC_OFF      EQU     0A4H
DUTY_32         EQU     0A9H
DISPLAY_OFF     EQU     0AEH
DISPLAY_ON      EQU     0AFH
START_LINE_0    EQU     0C0H
MODIFY_END      EQU     0EEH

        ORG     0
        CLR     LCD_E1          ; The ports start high
        CLR     LCD_E2
        CLR     LCD_RW
        MOV     R7, #40         ; The module resets itself at power-on
        LCALL   PAUSE

        MOV     DPTR, #SETUP
SETUP_NEXT:
        CLR     A
        MOVC    A, @A+DPTR
        JZ      SETUP_DONE
        INC     DPTR
        LCALL   BOTH
        SJMP    SETUP_NEXT
SETUP_DONE:
        LCALL   BLANK

        MOV     DPTR, #reading
        MOV     R0, #6
        MOV     R1, #0
        MOV     R2, #88
        MOV     R3, #2
        LCALL   SHOW

        MOV     DPTR, #humidity
        MOV     R0, #6
        MOV     R1, #2
        MOV     R2, #64
        MOV     R3, #2
        LCALL   SHOW

        MOV     A, #DISPLAY_ON  ; Only now, because RAM holds noise at power-up
        LCALL   BOTH
        SJMP    $

; There is no reset pin, so after a restart of the 8051 alone any mode may still be in force.
SETUP:  DB      DISPLAY_OFF, MODIFY_END, ADC_NORMAL, STATIC_OFF, DUTY_32, START_LINE_0, 0

; An 8051 at this speed cannot beat the 1 us cycle, so the chips are never busy.
SEND:   MOV     LCD_A0, C
        MOV     LCD_BUS, A
        JB      F0, SEND_RIGHT
        SETB    LCD_E1
        CLR     LCD_E1
        RET
SEND_RIGHT:
        SETB    LCD_E2
        CLR     LCD_E2
        RET

$INCLUDE(show.inc)
$INCLUDE(reading.asm)
$INCLUDE(humidity.asm)
        END
