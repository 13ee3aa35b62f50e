<?php
// PHP's preg_match, behind the line protocol of programs.js. The pattern stands between slashes, with the u modifier.

set_error_handler(fn ($level, $message) => throw new Exception($message));
$pattern = null;

while (($line = fgets(STDIN)) !== false) {
    $text = hex2bin(substr(rtrim($line), 1));
    try {
        if ($line[0] === 'P') {
            $pattern = null;
            preg_match("/$text/u", '');
            $pattern = "/$text/u";
        } elseif ($pattern !== null) {
            if (preg_match($pattern, $text, $groups, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL) === false) {
                throw new Exception(preg_last_error_msg());
            }
            foreach ($groups as $key => [$captured, $start]) {
                if (is_int($key)) echo $start, ' ', $start + strlen($captured ?? ''), ' ';
            }
        }
    } catch (Exception $error) {
        echo 'error ', $error->getMessage();
    }
    echo "\n";
}
