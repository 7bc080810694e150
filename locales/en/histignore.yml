option.histignore: Regular expressions for the command lines and searches that are not remembered
title.option.histignore: the lines that are not remembered
