// What Node does for any program. Its instructions are subtracted from the others'.
