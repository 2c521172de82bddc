mod drawing;
mod huffman;
mod input;
mod scene;
mod solution;
mod text;
mod walkthrough;
