/* The lab exercise: a student number on a 16x2, from an 8051 at 12 MHz.
   Data is on P2, RS on P1.0, R/W on P1.1 and E on P1.2.

   By default it waits a fixed time after each byte. -DPOLL polls the busy flag.
   -DHASTY makes the usual mistake: it waits no longer after Clear than after a letter. */
#include <8051.h>

#define STUDENT "0123456"

#define RS P1_0
#define RW P1_1
#define EN P1_2

enum { INSTRUCTION, DATA };

/* About 16 us a turn. */
static void pause(unsigned int turns) {
  volatile unsigned int i;
  for (i = turns; i; i--) {
  }
}

static void settle(unsigned char slow) {
#if defined POLL
  __bit busy;
  (void) slow;
  P2 = 0xFF; /* A pin that is written 1 can be read. */
  RS = 0;
  RW = 1;
  do {
    EN = 1;
    busy = P2_7;
    EN = 0;
  } while (busy);
#elif defined HASTY
  (void) slow;
  pause(3);
#else
  pause(slow ? 200 : 3);
#endif
}

static void put(unsigned char reg, unsigned char value) {
  RS = reg;
  RW = 0;
  P2 = value;
  EN = 1;
  EN = 0;
  settle(reg == INSTRUCTION && value < 0x04); /* Clear and Home take 1.52 ms, the rest 37 us. */
}

static void print(const char *text) {
  while (*text) {
    put(DATA, *text++);
  }
}

void main(void) {
  EN = 0;
  pause(4000);            /* The display needs 40 ms after power comes. */
  put(INSTRUCTION, 0x38); /* Eight data lines, two rows */
  put(INSTRUCTION, 0x0C); /* Display on */
  put(INSTRUCTION, 0x06); /* Move right */
  put(INSTRUCTION, 0x01); /* Clear */
  print("Hello, 8051");
  put(INSTRUCTION, 0xC0); /* Second row */
  print("ID " STUDENT);
  for (;;) {
  }
}
