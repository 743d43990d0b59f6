#version 330 core
// A shadow map has depths only.

void main() {}
