# Pages that have moved, one to a line, without the base path:
#
#   /lessons/old-name/: /lessons/new-name/
