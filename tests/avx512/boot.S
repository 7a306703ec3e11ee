/* A boot sector that turns on 64-bit mode and AVX-512, reads the rest of the disk, and calls `main`.
   Any fault resets the processor, which ends Bochs. */
    .section .boot, "ax"
    .code16
    .globl boot
boot:
    cli
    cld
    xor %ax, %ax
    mov %ax, %ds
    mov %ax, %es
    /* Let addresses pass one megabyte. */
    in $0x92, %al
    or $2, %al
    out %al, $0x92

    /* Three page tables, from 0x1000 on, map the first gigabyte to itself in pages of 2 MiB. */
    mov $0x1000, %di
    mov $0x3000, %cx
    xor %al, %al
    rep stosb
    movl $0x2003, 0x1000
    movl $0x3003, 0x2000
    mov $0x3000, %di
    mov $0x83, %eax
1:  mov %eax, (%di)
    add $0x200000, %eax
    add $8, %di
    cmp $0x4000, %di
    jne 1b
    mov $0x1000, %eax
    mov %eax, %cr3

    /* Turn on wide page tables, SSE and XSAVE; then long mode; then paging and protection. */
    mov $0x40620, %eax
    mov %eax, %cr4
    mov $0xC0000080, %ecx
    rdmsr
    or $0x100, %eax
    wrmsr
    lgdt descriptor_table
    mov $0x80000013, %eax
    mov %eax, %cr0
    ljmp $8, $long_mode

    .code64
long_mode:
    mov $stack_top, %esp
    /* Allow the registers of x87, SSE, AVX and AVX-512. */
    xor %ecx, %ecx
    xor %edx, %edx
    mov $0xE7, %eax
    xsetbv

    /* Read the program from the first ATA disk, one sector at a time. %ebx is the sector's number. */
    mov $program_start, %edi
    mov $1, %ebx
2:  mov $0x1F2, %dx
    mov $1, %al
    out %al, %dx
    lea 0xE0000000 - 0x100000000(%rbx), %eax
    mov $4, %ecx
3:  inc %dx
    out %al, %dx
    shr $8, %eax
    loop 3b
    inc %dx
    mov $0x20, %al
    out %al, %dx
4:  in %dx, %al
    and $0x88, %al
    cmp $0x08, %al
    jne 4b
    mov $0x1F0, %dx
    mov $256, %ecx
    rep insw
    inc %ebx
    cmp $program_end, %edi
    jb 2b

    mov $main, %eax
    call *%rax
    ud2

    /* The null segment's place holds the table's own size and address. A 64-bit code segment follows. */
    .balign 8
descriptor_table:
    .word 15
    .long descriptor_table
    .word 0
    .quad 0x00209A0000000000

    .org 510
    .word 0xAA55
    .section .note.GNU-stack, "", @progbits
