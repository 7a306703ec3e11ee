/* The disk has the boot sector, and then the program, which runs at one megabyte. Bochs's memory starts as zeros. */
ENTRY(boot)
SECTIONS {
    .boot 0x7C00 : AT(0) { *(.boot) }
    .program 0x100000 : AT(512) {
        program_start = .;
        *(.text .text.* .rodata .rodata.* .data .data.* .got .got.*)
        program_end = .;
    }
    .bss : { *(.bss .bss.*) }
    stack_top = ALIGN(64) + 0x40000;
    /DISCARD/ : { *(.eh_frame .note.* .comment) }
}
