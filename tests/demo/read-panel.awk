# SPDX-License-Identifier: GPL-2.0-only
# Read each ASCII panel in the input as a person would, and print a line for it:
# BOARD [TEXT] LEDS brightness N. Segments that make no character are given as <abc>.
# A dot matrix is read as the hex value of each column, with the top dot in bit 0, and a battery
# as a # or a dot for each bar, in parentheses if its outline is lit.

BEGIN {
	count = split("abcdef 0 bc 1 abdeg 2 abcdg 3 bcfg 4 acdfg 5 acdefg 6 abc 7 abcdefg 8 " \
		"abcdfg 9 abfg ° adef C g - bcefg H adefg E def L " \
		"aefg F cde u cdefg b bcdeg d abefg P abcefg A bcdfg y", pairs)
	for (i = 1; i < count; i += 2)
		character[pairs[i]] = pairs[i + 1]
	character[""] = " "
}

function stroke(row, column, shape, name) {
	return substr(rows[row], column, 1) == shape ? name : ""
}

function digit(top, left,    lit) {
	lit = stroke(top, left + 1, "_", "a") stroke(top + 1, left + 2, "|", "b") \
		stroke(top + 2, left + 2, "|", "c") stroke(top + 2, left + 1, "_", "d") \
		stroke(top + 2, left, "|", "e") stroke(top + 1, left, "|", "f") \
		stroke(top + 1, left + 1, "_", "g")
	return (lit in character ? character[lit] : "<" lit ">") \
		(stroke(top + 1, left + 3, ".", ":") ? ":" : stroke(top + 2, left + 3, ".", "."))
}

function dots(    place, row, value, values) {
	for (place = 3; place < 35; place += 2) {
		if (substr(rows[1], place, 1) == " ")
			continue
		value = 0
		for (row = count; row; row--)
			value = 2 * value + (substr(rows[row], place, 1) == "#")
		values = values (values == "" ? "" : " ") sprintf("%02x", value)
	}
	return values
}

function bars(    line) {
	line = rows[2]
	gsub(/##/, "#", line)
	gsub(/\.\./, ".", line)
	gsub(/[^#.]/, "", line)
	return rows[1] ~ /--/ ? "(" line ")" : line
}

{ sub(/^ /, "") }

/^\+- .*, simulated / { board = substr($2, 1, length($2) - 1); count = 0; leds = text = "" }

/^\| / { rows[++count] = $0 }

/^\+- brightness / {
	if (rows[1] ~ /[o*GY]/) {
		leds = rows[1]
		gsub(/[ |]/, "", leds)
	}
	if (count == 8)
		text = dots()
	else if (board ~ /battery/)
		text = bars()
	else
		for (i = 0; i < 8; i++)
			text = text digit(leds ? 2 : 1, 3 + 4 * i)
	print board " [" text "] " (leds ? leds " " : "") "brightness " $3
}
