mod drawing;
mod huffman;
mod input;
mod solution;
mod text;
