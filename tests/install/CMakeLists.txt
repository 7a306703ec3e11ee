cmake_minimum_required(VERSION 3.13)
project(consumer C)

find_package(ladder 0.1 REQUIRED)

add_executable(static invariants.c)
target_link_libraries(static ladder::ladder)
add_executable(shared invariants.c)
target_link_libraries(shared ladder::shared)
