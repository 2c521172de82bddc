mod huffman;
mod text;
