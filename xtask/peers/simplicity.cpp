// Times CGAL's is_simple_2 on an open ring of little-endian f64 pairs x, y.
//
//     g++ -O3 -DNDEBUG -std=c++17 simplicity.cpp -o simplicity -lgmp -lmpfr
//     ./simplicity RING        prints {"seconds": 0.21, "simple": true}

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_2_algorithms.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

int main(int argc, char** argv) {
    if (argc != 2) {
        std::fputs("usage: simplicity RING\n", stderr);
        return 2;
    }
    std::ifstream file(argv[1], std::ios::binary);
    std::vector<Kernel::Point_2> ring;
    for (double xy[2]; file.read(reinterpret_cast<char*>(xy), sizeof xy);) {
        ring.emplace_back(xy[0], xy[1]);
    }
    if (file.gcount() != 0 || ring.size() < 3) {
        std::fprintf(stderr, "%s: expected three or more pairs of f64\n", argv[1]);
        return 2;
    }

    const auto start = std::chrono::steady_clock::now();
    const bool simple = CGAL::is_simple_2(ring.begin(), ring.end(), Kernel());
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    std::printf("{\"seconds\": %.9f, \"simple\": %s}\n", elapsed.count(), simple ? "true" : "false");
}
