// Declares what a core built on ArduinoCore-API gives to a sketch, as far as the library and its
// examples can meet it. Nothing is defined, so a sketch can be compiled but not linked.
//
// Versions of that interface declare `__FlashStringHelper` in different ways. HELPER chooses one.
#pragma once

#include <stddef.h>
#include <stdint.h>

#define HELPER_GLOBAL 1
#define HELPER_IN_NAMESPACE 2
#define HELPER_EXPORTED 3

#if HELPER == HELPER_GLOBAL
class __FlashStringHelper;
#else
namespace arduino {
class __FlashStringHelper;
}
#endif
#if HELPER == HELPER_EXPORTED
using arduino::__FlashStringHelper;
#endif

#define PROGMEM
#define digitalPinToInterrupt(pin) (pin)
#define F(text) reinterpret_cast<const __FlashStringHelper*>(text)

// These are enumerations, where the AVR core has macros. An integer does not convert to them.
enum PinStatus { LOW, HIGH, CHANGE, FALLING, RISING };
enum PinMode { INPUT, OUTPUT, INPUT_PULLUP, INPUT_PULLDOWN };
enum BitOrder { LSBFIRST, MSBFIRST };

using pin_size_t = uint8_t;
using boolean = bool;
using byte = uint8_t;
using word = uint16_t;
constexpr pin_size_t A0 = 14, A1 = 15, A2 = 16, A3 = 17, A4 = 18, A5 = 19;
constexpr pin_size_t LED_BUILTIN = 13;

extern "C" {
void pinMode(pin_size_t, PinMode);
void digitalWrite(pin_size_t, PinStatus);
PinStatus digitalRead(pin_size_t);
int analogRead(pin_size_t);
void attachInterrupt(pin_size_t, void (*)(), PinStatus);
unsigned long millis();
unsigned long micros();
void delay(unsigned long);
void delayMicroseconds(unsigned);
void yield();
void init();
void setup();
void loop();
}

template <typename A, typename B>
A min(const A&, const B&);
template <typename A, typename B>
A max(const A&, const B&);
long map(long, long, long, long, long);

// Only the names of these macros matter: the library must not use them for anything else.
#define MISUSED [a name of the library is a macro of the core]
#define bit(...) MISUSED
#define constrain(...) MISUSED
#define degrees(...) MISUSED
#define radians(...) MISUSED
#define sq(...) MISUSED
#define word(...) MISUSED
#define DISPLAY MISUSED
#define SERIAL MISUSED

namespace arduino {

class String {
 public:
  const char* c_str() const;
  unsigned length() const;
};

class Print {
 public:
  virtual size_t write(uint8_t) = 0;
  virtual size_t write(const uint8_t*, size_t);
  size_t write(const char*);
  size_t write(const char*, size_t);
  virtual int availableForWrite();
  virtual void flush();
  int getWriteError();

  size_t print(const __FlashStringHelper*);
  size_t print(const char*);
  size_t print(char);
  size_t print(int, int base = 10);
  size_t print(double, int decimals = 2);
  template <typename... Arguments>
  size_t println(Arguments...);

 protected:
  void setWriteError(int = 1);
};

class Stream : public Print {
 public:
  virtual int available() = 0;
  virtual int read() = 0;
};

}  // namespace arduino

using namespace arduino;
