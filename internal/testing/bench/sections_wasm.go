package main

var nativeSections []section
