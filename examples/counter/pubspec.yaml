name: counter_example
publish_to: none
environment:
  sdk: ^3.0.0
dependencies:
  duplex_client:
    path: ../../generated/dart
