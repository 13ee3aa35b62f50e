// Go's regexp, behind the line protocol of programs.js.
package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"os"
	"regexp"
	"time"
)

func main() {
	input, output := bufio.NewScanner(os.Stdin), bufio.NewWriter(os.Stdout)
	input.Buffer(nil, 1<<28)
	defer output.Flush()
	var pattern *regexp.Regexp
	for ; input.Scan(); fmt.Fprintln(output) {
		text, _ := hex.DecodeString(input.Text()[1:])
		if input.Text()[0] == 'P' {
			var err error
			if pattern, err = regexp.Compile(string(text)); err != nil {
				fmt.Fprintf(output, "error %.80q", err)
				continue
			}
			for number, name := range pattern.SubexpNames() {
				if name != "" {
					fmt.Fprintf(output, "%d=%s ", number, name)
				}
			}
		} else if pattern != nil {
			start := time.Now()
			for _, at := range pattern.FindSubmatchIndex(text) {
				fmt.Fprint(output, at, " ")
			}
			fmt.Fprint(output, "@", time.Since(start).Nanoseconds())
		}
	}
}
