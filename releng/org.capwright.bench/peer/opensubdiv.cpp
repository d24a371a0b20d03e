// Times OpenSubdiv on one mesh, in double precision and on one thread.
//
// Reads from standard input: the numbers of nodes and faces, x y z of each node, each face as its
// size and its nodes, the number of sharp nodes and each with its sharpness, then both ends and
// the sharpness of each sharp edge.
// Prints one JSON object. Its "centres" are the face and x y z of the middle of some regular faces,
// for checking that both sides made the same surface. With the argument "points" it times nothing,
// and prints only lines of x y z: points of every quad, many of them close to its sides.

#include <opensubdiv/bfr/refinerSurfaceFactory.h>
#include <opensubdiv/bfr/surface.h>
#include <opensubdiv/bfr/tessellation.h>
#include <opensubdiv/far/patchTableFactory.h>
#include <opensubdiv/far/primvarRefiner.h>
#include <opensubdiv/far/stencilTable.h>
#include <opensubdiv/far/topologyDescriptor.h>

#include <malloc.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <memory>
#include <random>
#include <string>
#include <vector>

using namespace OpenSubdiv;

namespace {

constexpr int kLevel = 2;
constexpr int kSegments = 8;
constexpr int kRuns = 5;
constexpr int kSamples = 8;

struct Point {
  double xyz[3];

  void Clear() { std::fill(xyz, xyz + 3, 0.0); }

  void AddWithWeight(Point const& other, double weight) {
    for (int axis = 0; axis < 3; ++axis) xyz[axis] += weight * other.xyz[axis];
  }
};

struct Mesh {
  std::vector<Point> points;
  std::vector<int> sizes;
  std::vector<int> corners;
  std::vector<int> sharpNodes;
  std::vector<int> sharpEdges;
  std::vector<float> nodeSharpness;
  std::vector<float> edgeSharpness;
};

Mesh read() {
  Mesh mesh;
  size_t nodes = 0, faces = 0;
  std::cin >> nodes >> faces;
  mesh.points.resize(nodes);
  mesh.sizes.resize(faces);
  for (Point& point : mesh.points) std::cin >> point.xyz[0] >> point.xyz[1] >> point.xyz[2];
  for (int& size : mesh.sizes) {
    std::cin >> size;
    for (int k = 0; k < size; ++k) std::cin >> mesh.corners.emplace_back();
  }
  size_t sharpNodes = 0;
  std::cin >> sharpNodes;
  mesh.sharpNodes.resize(sharpNodes);
  for (int& node : mesh.sharpNodes) std::cin >> node >> mesh.nodeSharpness.emplace_back();
  for (int from = 0, to = 0; std::cin >> from >> to;) {
    mesh.sharpEdges.insert(mesh.sharpEdges.end(), {from, to});
    std::cin >> mesh.edgeSharpness.emplace_back();
  }
  return mesh;
}

std::unique_ptr<Far::TopologyRefiner> connect(Mesh const& mesh) {
  Far::TopologyDescriptor descriptor;
  descriptor.numVertices = static_cast<int>(mesh.points.size());
  descriptor.numFaces = static_cast<int>(mesh.sizes.size());
  descriptor.numVertsPerFace = mesh.sizes.data();
  descriptor.vertIndicesPerFace = mesh.corners.data();
  descriptor.numCorners = static_cast<int>(mesh.sharpNodes.size());
  descriptor.cornerVertexIndices = mesh.sharpNodes.data();
  descriptor.cornerWeights = mesh.nodeSharpness.data();
  descriptor.numCreases = static_cast<int>(mesh.sharpEdges.size() / 2);
  descriptor.creaseVertexIndexPairs = mesh.sharpEdges.data();
  descriptor.creaseWeights = mesh.edgeSharpness.data();
  Sdc::Options rules;
  rules.SetVtxBoundaryInterpolation(Sdc::Options::VTX_BOUNDARY_EDGE_AND_CORNER);
  using Factory = Far::TopologyRefinerFactory<Far::TopologyDescriptor>;
  return std::unique_ptr<Far::TopologyRefiner>(
      Factory::Create(descriptor, Factory::Options(Sdc::SCHEME_CATMARK, rules)));
}

// Topology, adaptive refinement, the patch table and all its points. Returns the number of patches.
size_t build(Mesh const& mesh) {
  auto refiner = connect(mesh);
  Far::PatchTableFactory::Options options(kLevel);
  options.SetPatchPrecision<double>();
  options.SetEndCapType(Far::PatchTableFactory::Options::ENDCAP_GREGORY_BASIS);
  options.useInfSharpPatch = true;
  options.generateVaryingTables = false;
  refiner->RefineAdaptive(options.GetRefineAdaptiveOptions());
  std::unique_ptr<Far::PatchTable> table(Far::PatchTableFactory::Create(*refiner, options));

  int refined = refiner->GetNumVerticesTotal();
  std::vector<Point> points(refined + table->GetNumLocalPoints());
  std::copy(mesh.points.begin(), mesh.points.end(), points.begin());
  Far::PrimvarRefinerReal<double> interpolator(*refiner);
  Point* coarse = points.data();
  for (int level = 1; level < refiner->GetNumLevels(); ++level) {
    Point* fine = coarse + refiner->GetLevel(level - 1).GetNumVertices();
    interpolator.Interpolate(level, coarse, fine);
    coarse = fine;
  }
  if (table->GetNumLocalPoints() > 0) {
    table->GetLocalPointStencilTable<double>()->UpdateValues(points.data(), &points[refined]);
  }
  return table->GetNumPatchesTotal();
}

// Positions, unit normals and triangles of every face.
class Tessellator {
 public:
  explicit Tessellator(Mesh const& mesh) : mesh_(mesh), refiner_(connect(mesh)), factory_(*refiner_) {}

  // Returns the number of vertices. The output keeps its memory from one run to the next.
  size_t run() {
    vertices_.clear();
    triangles_.clear();
    for (int face = 0; face < factory_.GetNumFaces(); ++face) {
      if (prepare(face)) add(Bfr::Tessellation(surface_.GetParameterization(), kSegments));
    }
    return vertices_.size() / 6;
  }

  void printCentres() {
    char const* comma = "";
    int step = 1 + factory_.GetNumFaces() / 2000;
    for (int face = 0; face < factory_.GetNumFaces(); face += step) {
      if (!prepare(face) || !surface_.IsRegular()) continue;
      double const middle[2] = {0.5, 0.5};
      double at[3];
      surface_.Evaluate(middle, patchPoints_.data(), 3, at);
      std::printf("%s[%d,%.17g,%.17g,%.17g]", comma, face, at[0], at[1], at[2]);
      comma = ",";
    }
  }

 private:
  bool prepare(int face) {
    if (!factory_.InitVertexSurface(face, &surface_)) return false;
    patchPoints_.resize(3 * surface_.GetNumPatchPoints());
    surface_.PreparePatchPoints(mesh_.points[0].xyz, 3, patchPoints_.data(), 3);
    return true;
  }

  void add(Bfr::Tessellation const& pattern) {
    size_t first = vertices_.size() / 6;
    parameters_.resize(2 * pattern.GetNumCoords());
    pattern.GetCoords(parameters_.data());
    vertices_.resize(vertices_.size() + 6 * pattern.GetNumCoords());
    for (int k = 0; k < pattern.GetNumCoords(); ++k) {
      double* out = &vertices_[6 * (first + k)];
      double du[3], dv[3];
      surface_.Evaluate(&parameters_[2 * k], patchPoints_.data(), 3, out, du, dv);
      for (int i = 0; i < 3; ++i) {
        out[3 + i] = du[(i + 1) % 3] * dv[(i + 2) % 3] - du[(i + 2) % 3] * dv[(i + 1) % 3];
      }
      double scale = 1 / std::sqrt(out[3] * out[3] + out[4] * out[4] + out[5] * out[5]);
      for (int i = 3; i < 6; ++i) out[i] *= scale;
    }
    size_t at = triangles_.size();
    triangles_.resize(at + 3 * pattern.GetNumFacets());
    pattern.GetFacets(&triangles_[at]);
    for (; at < triangles_.size(); ++at) triangles_[at] += static_cast<int>(first);
  }

  Mesh const& mesh_;
  std::unique_ptr<Far::TopologyRefiner> refiner_;
  Bfr::RefinerSurfaceFactory<> factory_;
  Bfr::Surface<double> surface_;
  std::vector<double> patchPoints_, parameters_, vertices_;
  std::vector<int> triangles_;
};

void printPoints(Mesh const& mesh) {
  auto refiner = connect(mesh);
  Bfr::SurfaceFactory::Options options;
  options.SetApproxLevelSharp(10);
  Bfr::RefinerSurfaceFactory<> factory(*refiner, options);
  Bfr::Surface<double> surface;
  std::mt19937 random(1);
  auto nearSide = [&] {
    double inward = std::pow(random() / 4294967296.0, 3) / 2;
    return random() % 2 == 0 ? inward : 1 - inward;
  };
  for (int face = 0; face < factory.GetNumFaces(); ++face) {
    if (mesh.sizes[face] != 4 || !factory.InitVertexSurface(face, &surface)) continue;
    std::vector<double> patchPoints(3 * surface.GetNumPatchPoints());
    surface.PreparePatchPoints(mesh.points[0].xyz, 3, patchPoints.data(), 3);
    for (int k = 0; k < kSamples; ++k) {
      double const place[2] = {nearSide(), nearSide()};
      double at[3];
      surface.Evaluate(place, patchPoints.data(), 3, at);
      std::printf("%.12g %.12g %.12g\n", at[0], at[1], at[2]);
    }
  }
}

// Prints the task's median time after one run to warm up, and returns its count.
template <typename Task>
size_t report(char const* key, Task task) {
  size_t count = task();
  std::vector<double> times;
  for (int run = 0; run < kRuns; ++run) {
    auto start = std::chrono::steady_clock::now();
    count = task();
    std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    times.push_back(time.count());
  }
  std::sort(times.begin(), times.end());
  std::printf("\"%s\":%g,", key, times[kRuns / 2]);
  return count;
}

}  // namespace

// With any other argument, tessellation is left out.
int main(int argumentCount, char** arguments) {
  std::ios::sync_with_stdio(false);
  Mesh mesh = read();
  if (argumentCount > 1 && std::string(arguments[1]) == "points") {
    printPoints(mesh);
    return 0;
  }
  std::printf("{");
  report("defaultMallocBuildMs", [&] { return build(mesh); });
  // Keep freed memory, as a warm JVM does, so that page faults do not count against OpenSubdiv.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  std::printf("\"patches\":%zu,", report("buildMs", [&] { return build(mesh); }));
  Tessellator tessellator(mesh);
  if (argumentCount == 1) {
    std::printf("\"vertices\":%zu,", report("tessellateMs", [&] { return tessellator.run(); }));
  }
  std::printf("\"centres\":[");
  tessellator.printCentres();
  std::printf("]}\n");
}
