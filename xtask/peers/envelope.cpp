// CGAL's lower envelope with exact constructions, as a peer for the `envelope` crate.
//
//     g++ -std=c++17 -O3 -DNDEBUG envelope.cpp -o envelope -lgmp -lmpfr    (needs libcgal-dev)
//     ./envelope SEGMENTS
//
// SEGMENTS holds x1 y1 x2 y2 for each segment, as little-endian doubles. The output is one line:
//
//     {"seconds":0.44,"peak_kib":41000,"pieces":312,"hash":"0123456789abcdef"}
//
// `seconds` covers the envelope call alone, and `peak_kib` the process. `pieces` counts the pieces
// of positive width. `hash` is 64-bit FNV-1a over their source indices from left to right, one
// index to a step. Where segments overlap, the source is the one with the least index.

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Envelope_diagram_1.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/envelope_2.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cinttypes>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using SegmentTraits = CGAL::Arr_segment_traits_2<Kernel>;
using Traits = CGAL::Arr_curve_data_traits_2<SegmentTraits, std::uint32_t>;
using Segment = Traits::X_monotone_curve_2;
using Diagram = CGAL::Envelope_diagram_1<Traits>;

static std::vector<Segment> read_segments(const char* path) {
  std::array<double, 4> row;
  const auto bytes = std::filesystem::file_size(path);
  if (bytes % sizeof row != 0) throw std::runtime_error("the size is not a multiple of 32 bytes");

  std::vector<Segment> segments;
  segments.reserve(bytes / sizeof row);
  std::ifstream file(path, std::ios::binary);
  for (std::uint32_t index = 0; index < bytes / sizeof row; ++index) {
    const auto refuse = [index](const char* fault) {
      throw std::runtime_error("segment " + std::to_string(index) + " " + fault);
    };
    if (!file.read(reinterpret_cast<char*>(row.data()), sizeof row)) refuse("cannot be read");
    if (!std::all_of(row.begin(), row.end(), [](double v) { return std::isfinite(v); }))
      refuse("is not finite");
    if (row[0] == row[2] && row[1] == row[3]) refuse("has no length, which CGAL does not allow");
    const Kernel::Point_2 start(row[0], row[1]), end(row[2], row[3]);
    segments.emplace_back(SegmentTraits::X_monotone_curve_2(start, end), index);
  }
  return segments;
}

// Unlike getrusage, this does not count what the parent process held before exec.
static long peak_resident_kib() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);)
    if (line.rfind("VmHWM:", 0) == 0) return std::stol(line.substr(6));
  throw std::runtime_error("/proc/self/status does not give the peak memory");
}

static std::vector<std::uint32_t> piece_sources(const Diagram& diagram) {
  std::vector<std::uint32_t> sources;
  for (auto edge = diagram.leftmost(); edge != diagram.rightmost(); edge = edge->right()->right()) {
    if (edge->is_empty()) continue;
    std::uint32_t source = UINT32_MAX;
    for (auto curve = edge->curves_begin(); curve != edge->curves_end(); ++curve)
      source = std::min(source, curve->data());
    if (sources.empty() || sources.back() != source) sources.push_back(source);
  }
  return sources;
}

int main(int argc, char** argv) try {
  if (argc != 2) {
    std::fprintf(stderr, "usage: %s SEGMENTS\n", argv[0]);
    return 2;
  }
  auto segments = read_segments(argv[1]);

  Diagram diagram;
  const auto start = std::chrono::steady_clock::now();
  CGAL::lower_envelope_x_monotone_2(segments.begin(), segments.end(), diagram);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  const long peak_kib = peak_resident_kib();

  const auto sources = piece_sources(diagram);
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const auto source : sources) hash = (hash ^ source) * 0x100000001b3;
  std::printf("{\"seconds\":%.6f,\"peak_kib\":%ld,\"pieces\":%zu,\"hash\":\"%016" PRIx64 "\"}\n",
              elapsed.count(), peak_kib, sources.size(), hash);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s: %s\n", argv[1], error.what());
  return 1;
}
