; Drawing for modules with two chips side by side, whose page command is B8H.
; The program that includes this defines:
;   WIDTH, PAGES    the size of the glass, in columns and pages
;   HALF            the columns of one chip
;   COLUMN_0        the command for column 0
;   SEND            a routine that writes A to a chip: the right one if F0 is set, and as display
;                   data if C is set. It keeps R0 to R5 and DPTR.

PAGE_0  EQU     0B8H

; Sends the command in A to both chips.
BOTH:   MOV     R5, A
        CLR     F0
        CLR     C
        LCALL   SEND
        MOV     A, R5
        SETB    F0
        CLR     C
        LJMP    SEND

; Picks the chip that holds column R4 of the glass, and points it at that column of page R1.
LOCATE: MOV     A, R4
        CLR     F0
        CLR     C
        SUBB    A, #HALF
        JC      LOCATE_LEFT
        SETB    F0
        SJMP    LOCATE_SEND
LOCATE_LEFT:
        MOV     A, R4
LOCATE_SEND:
        ORL     A, #COLUMN_0
        CLR     C
        LCALL   SEND
        MOV     A, R1
        ORL     A, #PAGE_0
        CLR     C
        LJMP    SEND

; Writes A at column R4 and moves on a column, crossing to the right chip in the middle.
PUT:    SETB    C
        LCALL   SEND
        INC     R4
        CJNE    R4, #HALF, PUT_DONE
        SJMP    LOCATE
PUT_DONE:
        RET

; Blanks the glass.
BLANK:  MOV     R1, #0
BLANK_PAGE:
        MOV     R4, #0
        LCALL   LOCATE
BLANK_BYTE:
        CLR     A
        LCALL   PUT
        CJNE    R4, #WIDTH, BLANK_BYTE
        INC     R1
        CJNE    R1, #PAGES, BLANK_PAGE
        RET

; Shows the table at DPTR, R2 columns wide and R3 pages high, from column R0 of page R1.
; The table is in the converter's default order, which is that of the chips' RAM.
SHOW:   MOV     A, R0
        MOV     R4, A
        LCALL   LOCATE
        MOV     A, R2
        MOV     R5, A
SHOW_BYTE:
        CLR     A
        MOVC    A, @A+DPTR
        INC     DPTR
        LCALL   PUT
        DJNZ    R5, SHOW_BYTE
        INC     R1
        DJNZ    R3, SHOW
        RET

; Waits R7 times 0.5 ms, at one machine cycle to the microsecond.
PAUSE:  MOV     R6, #250
        DJNZ    R6, $
        DJNZ    R7, PAUSE
        RET
