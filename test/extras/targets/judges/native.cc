// PCRE2 and RE2, behind the line protocol of programs.js. The argument names the engine, and for PCRE2 its options: jit, ucp.

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <re2/re2.h>

#include <chrono>
#include <iostream>
#include <memory>
#include <string>
#include <vector>

struct Pcre2 {
  bool jit, ucp;
  pcre2_code* code = nullptr;

  void compile(const std::string& source) {
    int error;
    PCRE2_SIZE offset;
    pcre2_code_free(code);
    code = pcre2_compile((PCRE2_SPTR)source.data(), source.size(), PCRE2_UTF | (ucp ? PCRE2_UCP : 0), &error, &offset, nullptr);
    if (!code) {
      PCRE2_UCHAR message[200];
      pcre2_get_error_message(error, message, sizeof message);
      std::cout << "error " << message;
      return;
    }
    // Where this fails, hosts go on without it.
    if (jit) pcre2_jit_compile(code, PCRE2_JIT_COMPLETE);
    uint32_t count, size;
    PCRE2_SPTR entry;
    pcre2_pattern_info(code, PCRE2_INFO_NAMECOUNT, &count);
    pcre2_pattern_info(code, PCRE2_INFO_NAMEENTRYSIZE, &size);
    pcre2_pattern_info(code, PCRE2_INFO_NAMETABLE, &entry);
    for (; count > 0; count--, entry += size) std::cout << (entry[0] << 8 | entry[1]) << '=' << entry + 2 << ' ';
  }

  void match(const std::string& text) {
    if (!code) return;
    pcre2_match_data* data = pcre2_match_data_create_from_pattern(code, nullptr);
    int result = pcre2_match(code, (PCRE2_SPTR)text.data(), text.size(), 0, 0, data, nullptr);
    if (result == PCRE2_ERROR_JIT_STACKLIMIT) result = pcre2_match(code, (PCRE2_SPTR)text.data(), text.size(), 0, PCRE2_NO_JIT, data, nullptr);
    if (result < PCRE2_ERROR_NOMATCH) std::cout << "error " << result;
    for (uint32_t at = 0; result > 0 && at < 2 * pcre2_get_ovector_count(data); at++) {
      std::cout << (long)pcre2_get_ovector_pointer(data)[at] << ' ';
    }
    pcre2_match_data_free(data);
  }
};

struct Re2 {
  std::unique_ptr<RE2> pattern;

  void compile(const std::string& source) {
    pattern = std::make_unique<RE2>(source, RE2::Quiet);
    if (!pattern->ok()) std::cout << "error " << pattern->error().substr(0, 80);
    for (const auto& [number, name] : pattern->CapturingGroupNames()) std::cout << number << '=' << name << ' ';
  }

  void match(const std::string& text) {
    if (!pattern->ok()) return;
    std::vector<re2::StringPiece> groups(pattern->NumberOfCapturingGroups() + 1);
    if (!pattern->Match(text, 0, text.size(), RE2::UNANCHORED, groups.data(), groups.size())) return;
    for (const auto& group : groups) {
      long start = group.data() ? group.data() - text.data() : -1;
      std::cout << start << ' ' << start + (long)group.size() << ' ';
    }
  }
};

template <typename Engine>
void serve(Engine engine) {
  for (std::string line; std::getline(std::cin, line); std::cout << '\n') {
    std::string bytes;
    for (size_t at = 1; at < line.size(); at += 2) bytes += (char)std::stoi(line.substr(at, 2), nullptr, 16);
    auto start = std::chrono::steady_clock::now();
    if (line[0] == 'P') engine.compile(bytes);
    else engine.match(bytes);
    std::cout << '@' << std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count();
  }
}

int main(int, char** arguments) {
  std::string name = arguments[1];
  if (name == "re2") serve(Re2());
  else serve(Pcre2{name.find("jit") != name.npos, name.find("ucp") != name.npos});
}
