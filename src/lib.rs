mod drawing;
mod huffman;
mod input;
mod practice;
mod scene;
mod solution;
mod text;
mod walkthrough;
