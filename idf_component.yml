version: "1.1.0"
description: "Graphics and Chinese text for monochrome page-RAM displays"
license: "MIT"
files:
  exclude:
    - "tests/**/*"
