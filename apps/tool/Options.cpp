// SPDX-License-Identifier: GPL-3.0-or-later

#include "Options.h"

#include "commands/commands.h"
#include "errors.h"
#include "formats/Format.h"
#include "io/numbers.h"

#include <CLI/CLI.hpp>

#include <cmath>
#include <filesystem>

namespace alpha_tool {
namespace {

// CLI11 reads through long double, which rounds twice.
double real_value(const std::string& option, const std::string& text, double least)
{
  const std::optional<double> value = parse_number(text);
  if(!value || std::isnan(*value))
    throw Usage_error(option + " takes a number, not " + quote(text));
  if(*value < least)
    throw Usage_error(option + " must be at least " + format_number(least) + ", not " + text);
  return *value;
}

int whole_value(const std::string& option, const std::string& text, int least)
{
  const std::optional<std::uint64_t> value = parse_count(text);
  if(!value || *value < std::uint64_t(least))
    throw Usage_error(option + " takes a whole number from " + std::to_string(least) + ", not " +
                      quote(text));
  return static_cast<int>((std::min)(*value, std::uint64_t((std::numeric_limits<int>::max)())));
}

// Commas or blanks part the numbers.
std::vector<double> list_value(const std::string& option, std::string_view text)
{
  Fields fields;
  if(contains(text, ","))
    split_fields(text, ',', fields);
  else
    split_words(text, fields);
  if(fields.empty())
    throw Usage_error(option + " lacks some numbers");
  std::vector<double> numbers;
  for(const std::string_view field : fields)
    numbers.push_back(real_value(option, std::string(field), -std::numeric_limits<double>::infinity()));
  return numbers;
}

// Adds the options of one command.
class Command
{
public:
  Command(CLI::App* app, Options& options) : m_app(app), m_options(&options)
  {
    m_app->footer("Alpha, weights and filtration values are SQUARED radii. Indices count the points from 0.");
    m_app->add_option("FILE", options.input_path, "The input; - is standard input")
        ->required()
        ->type_name("");
    m_app->add_option("-o,--output", options.output_path, "Write there, completely or not at all")
        ->type_name("FILE");
    flag("--summary", options.summary, "Print one JSON object in place of the listing");
    flag("--timings", options.timings, "Add seconds for each phase to the summary");
    whole("--threads", options.threads, 1, "Threads to use (default: all cores); the output is the same");
    m_app
        ->add_option("--columns", options.read.columns,
                     "The coordinates' columns, by name or from 1: x,y,z or 2-4")
        ->type_name("LIST");
    value("--input-format", "NAME", "Read the file as this format (default: recognised): " + format_names(),
          [&options](const std::string& text) {
            if(find_format(options.read.format = text) == nullptr)
              throw Usage_error("--input-format takes one of " + format_names() + ", not " + quote(text));
          });
    value("--skip-rows", "N", "Leave out the first N lines of a table", [&options](const std::string& text) {
      options.read.table.skipped_lines = whole_value("--skip-rows", text, 0);
    });
    flag("--waters", options.read.keeps_waters, "Keep the water of a PDB, mmCIF or GRO file");
    flag("--ignore-cell", options.read.ignores_cell,
         "Take the positions as they are, whatever periodic cell the file gives");
    choice("--separator", options.read.table.separator,
           {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"pipe", '|'}, {"space", ' '}},
           "What separates a table's columns (default: detected)");
    choice("--decimal", options.read.table.decimal_mark, {{"point", '.'}, {"comma", ','}},
           "A table's decimal mark; the other may group thousands (default: detected)");
  }

  CLI::Option* value(const std::string& name, const std::string& type, const std::string& help,
                     const std::function<void(const std::string&)>& read)
  {
    return m_app->add_option_function<std::string>(name, read, help)->type_name(type);
  }

  Command& flag(const std::string& name, bool& target, const std::string& help)
  {
    m_app->add_flag(name, target, help);
    return *this;
  }

  Command& file(const std::string& name, std::string& target, const std::string& help)
  {
    value(name, "FILE", help, [name, &target](const std::string& text) {
      if((target = text).empty())
        throw Usage_error(name + " takes the name of a file");
    });
    return *this;
  }

  Command& whole(const std::string& name, int& target, int least, const std::string& help)
  {
    value(name, "N", help,
          [=, &target](const std::string& text) { target = whole_value(name, text, least); });
    return *this;
  }

  template <class Value>
  Command& choice(const std::string& name, Value& target,
                  const std::vector<std::pair<std::string, Value>>& choices, const std::string& help)
  {
    std::string names;
    for(const auto& entry : choices)
      names += (names.empty() ? "" : "|") + entry.first;
    value(name, names, help, [=, &target](const std::string& text) {
      const auto found = std::find_if(choices.begin(), choices.end(),
                                      [&](const auto& entry) { return entry.first == text; });
      if(found == choices.end())
        throw Usage_error(name + " takes " + names + ", not " + quote(text));
      target = found->second;
    });
    return *this;
  }

  Command& method(const std::vector<std::string>& names)
  {
    std::vector<std::pair<std::string, std::string>> choices;
    choices.reserve(names.size());
    for(const std::string& name : names)
      choices.emplace_back(name, name);
    return choice("--method", m_options->method, choices, "How to build it (default: " + names[0] + ")");
  }

  Command& alpha(bool may_be_auto = false)
  {
    Options* options = m_options;
    const std::string help = std::string("Stop at this SQUARED radius") +
                             (may_be_auto ? "; auto is the least that gives solid pieces" : "");
    CLI::Option* alpha = value("--alpha", may_be_auto ? "A|auto" : "A", help, [=](const std::string& text) {
      options->has_alpha = true;
      options->finds_alpha = may_be_auto && text == "auto";
      if(!options->finds_alpha)
        options->alpha = real_value("--alpha", text, -std::numeric_limits<double>::infinity());
    });
    value("--radius", "R", "The same as --alpha with R*R", [options](const std::string& text) {
      const double radius = real_value("--radius", text, 0);
      options->has_alpha = true;
      options->alpha = radius * radius;
    })->excludes(alpha);
    return *this;
  }

  Command& order(const std::string& help, bool is_required, bool may_be_half = false)
  {
    value("--order", "K", help, [=, options = m_options](const std::string& text) {
      options->order = real_value("--order", text, 1);
      if(std::fmod(options->order, may_be_half ? 0.5 : 1.) != 0)
        throw Usage_error(std::string("--order takes a whole number") + (may_be_half ? " or a half" : "") +
                          ", not " + text);
    })->required(is_required);
    return *this;
  }

  Command& real(const std::string& name, const std::string& type, double& target, double bound,
                bool may_equal, const std::string& help)
  {
    value(name, type, help, [=, &target](const std::string& text) {
      target = real_value(name, text, -std::numeric_limits<double>::infinity());
      if(std::isinf(target) || target < bound || (target == bound && !may_equal))
        throw Usage_error(name + " must be finite and " + (may_equal ? "at least " : "greater than ") +
                          format_number(bound) + ", not " + text);
    });
    return *this;
  }

  Command& periodic()
  {
    Options* options = m_options;
    CLI::Option* ignoring = m_app->get_option("--ignore-cell");
    options->offers_periodic = true;
    m_app
        ->add_flag("--periodic", options->read.uses_cell, "Repeat the points by the cell that the file gives")
        ->excludes(ignoring);
    CLI::Option* box =
        value("--box", "L1,L2,L3", "Repeat them by a box with these sides; inf leaves an axis open",
              [options](const std::string& text) { options->box = list_value("--box", text); });
    value("--lattice", "'a1,a2,a3;b1,b2,b3'", "Repeat them by these vectors, of which there are 1 to d",
          [options](const std::string& text) {
            Fields vectors;
            split_fields(text, ';', vectors);
            if(vectors.size() > 1 && vectors.back().empty())
              vectors.pop_back();
            vectors.resize((std::max)(vectors.size(), std::size_t(1)));
            for(const std::string_view vector : vectors)
              options->lattice.push_back(list_value("--lattice", vector));
          })
        ->excludes(box);
    return *this;
  }

  // Its help does not list these options, but its message tells why they are wrong.
  Command& never_periodic()
  {
    for(const std::string name : {"--periodic", "--box", "--lattice"})
      value(name, "", "",
            [name, command = m_app->get_name()](const std::string& /*text*/) {
              throw Usage_error(command + " works in open space only, and takes no " + name);
            })
          ->expected(int(name != "--periodic"))
          ->group("");
    return *this;
  }

  // The options of a command that reads one frame of points.
  Command& weights()
  {
    Read_options* read = &m_options->read;
    std::vector<CLI::Option*> sources = {
        m_app->add_option("--weights", read->weights_path, "Weights (SQUARED radii), one a line")
            ->type_name("FILE")};
    for(const Size_kind kind : {Size_kind::WEIGHT, Size_kind::RADIUS}) {
      const std::string noun = kind == Size_kind::WEIGHT ? "weight" : "radius",
                        sizes = kind == Size_kind::WEIGHT ? "Weights (SQUARED radii)" : "Radii";
      sources.push_back(m_app->add_flag_callback(
          "--" + noun + "-column", [=] { read->size_kind = kind; },
          sizes + " are in the column named '" + noun + "', or else in the last"));
      sources.push_back(value("--" + noun + "-from", "C",
                              sizes + " are in this column or property, by name or from 1",
                              [=](const std::string& text) {
                                if(text.empty())
                                  throw Usage_error("--" + noun + "-from needs a column");
                                read->size_kind = kind;
                                read->size_column = text;
                              }));
    }
    sources.push_back(
        m_app->add_flag("--atom-radii", read->uses_atom_radii,
                        "Give van der Waals radii to the atoms of XYZ, GRO, POSCAR and LAMMPS files"));
    for(std::size_t i = 0; i < sources.size(); ++i)
      for(std::size_t l = 0; l < i; ++l)
        sources[i]->excludes(sources[l]);
    m_app->add_flag("--no-weights", read->ignores_radii, "Ignore the radii of a molecule or an XYZR file")
        ->excludes(sources.front())
        ->excludes(sources.back());

    CLI::Option* frame =
        value("--frame", "N", "Which frame of a trajectory or a table of tracks, from 0 (default: the first)",
              [=](const std::string& text) { read->frame = whole_value("--frame", text, 0); });
    value("--model", "N", "The same from 1, as PDB counts its models", [=](const std::string& text) {
      read->frame = whole_value("--model", text, 1) - 1;
      read->is_frame_a_model = true;
    })->excludes(frame);
    return *this;
  }

private:
  CLI::App* m_app;
  Options* m_options;
};

// Setting up the options of all commands would take longer than a small job does, so a command's are added
// once it is named.
void add_command(CLI::App& app, Options& options, const std::string& name, void (*run)(Job&),
                 const std::string& purpose, const std::string& example,
                 const std::function<void(Command&)>& add_options)
{
  CLI::App* own = app.add_subcommand(name, purpose + "\n  cgal-alpha " + name + " " + example);
  own->callback([&options, run] { options.command = run; });
  own->preparse_callback([=, &options](std::size_t /*arguments*/) {
    Command command(own, options);
    add_options(command);
  });
}

void add_alpha_commands(CLI::App& app, Options& options)
{
  static const std::vector<std::string> builders = {"auto", "full", "refinement", "local", "flips"};
  add_command(app, options, "complex", run_complex,
              "The filtered alpha complex: 'dim v0 ... vdim value'; -o x.svg or x.vtu draws it",
              "points.txt --radius 0.5", [&options](Command& command) {
                command.alpha()
                    .weights()
                    .periodic()
                    .method(builders)
                    .whole("--max-dim", options.max_dimension, 0, "The highest dimension of a simplex")
                    .flag("--intervals", options.intervals,
                          "Add 'size mu_lower mu_upper attached on_hull' to each line");
              });
  add_command(app, options, "persistence", run_persistence,
              "The barcode over Z/2: 'dim birth death'; -o x.svg draws the diagram",
              "scan.ply --max-dim 1 --cycles", [&options](Command& command) {
                command.alpha()
                    .weights()
                    .periodic()
                    .method(builders)
                    .whole("--max-dim", options.max_dimension, 0, "The highest degree of homology")
                    .order("Of the K-fold cover by the balls", false)
                    .real("--min-persistence", "P", options.min_persistence, 0, true,
                          "Leave out the bars with death - birth <= P, as they are printed")
                    .flag("--as-radii", options.as_radii,
                          "Print signed square roots in place of SQUARED radii")
                    .flag("--cycles", options.cycles,
                          "Add '; birth cell ; death cell ; cell ; cell ...', the last being a cycle")
                    .flag("--windings", options.windings,
                          "In periodic space: add '; winding n1 n2 ...', how each bar's cycle runs round");
              });
  add_command(
      app, options, "shape", run_shape,
      "The alpha shape's boundary as .off, .ply, .obj, .stl or .svg; in 2D as .wkt, .geojson or .svg",
      "scan.xyz --alpha auto --regularized -o scan.ply", [&options](Command& command) {
        command.alpha(true)
            .weights()
            .periodic()
            .method(builders)
            .whole("--components", options.components, 1,
                   "With --alpha auto: at most this many solid pieces (default: 1)")
            .flag("--regularized", options.regularized, "Drop the faces that bound no solid")
            .flag("--manifold", options.manifold,
                  "Also split the places where solids touch, so that the surface is a closed manifold")
            .flag("--indices", options.indices, "Print each regular facet by the input's indices, oriented")
            .file("--contains", options.contains_path,
                  "Print inside, boundary or outside for each point of this file")
            .order("The order-K shape", false);
      });
  add_command(app, options, "measure", run_measure,
              "Each ball's share of their union: 'index area volume'; in 2D, perimeter and area",
              "protein.pdb --probe 1.4", [&options](Command& command) {
                command.alpha()
                    .weights()
                    .periodic()
                    .choice("--by", options.group_by, {{"residue", "residue"}, {"chain", "chain"}},
                            "Sum the shares: 'name area volume'")
                    .real(
                        "--probe", "R", options.probe, 0, true,
                        "Add this to every radius (not squared); --alpha then adds to every SQUARED radius");
              });
}

void add_refinement_commands(CLI::App& app, Options& options)
{
  add_command(app, options, "refine", run_refine,
              "A well-spaced superset: 'kind x1 ... xd'; -o x.svg draws it", "points.txt --tau 3",
              [&options](Command& command) {
                command.weights().never_periodic().real(
                    "--tau", "T", options.tau, 2, false,
                    "The bound on the aspect ratio of Voronoi cells (default: 3)");
              });
  add_command(app, options, "delaunay", run_delaunay,
              "The Delaunay or regular triangulation: 'v0 ... vd'; -o x.svg or x.vtu draws it",
              "points.txt --method refinement", [&options](Command& command) {
                command.weights()
                    .periodic()
                    .method({"full", "refinement"})
                    .flag("--volumes", options.volumes,
                          "The volume of each Voronoi or power cell instead: 'index volume'")
                    .flag("--voronoi", options.voronoi,
                          "The dual instead: 'vertex x1 ... xd', then 'face dim bounded ; vertices ; sites'");
              });
}

void add_order_commands(CLI::App& app, Options& options)
{
  add_command(app, options, "rhomboids", run_rhomboids,
              "The top rhomboids with fewer than K points inside: 'value ; A_in ; A_on'",
              "points.txt --order 3", [&options](Command& command) {
                command.alpha()
                    .weights()
                    .never_periodic()
                    .order("The depth of the tiling", true)
                    .flag("--all-faces", options.all_faces,
                          "Those of every dimension, and the vertices with K points");
              });
  add_command(app, options, "mosaic", run_mosaic,
              "The order-K mosaic: 'dim value ; vertex ; vertex ...'; -o x.svg draws it",
              "points.txt --order 2.5", [&options](Command& command) {
                command.alpha()
                    .weights()
                    .never_periodic()
                    .order("The order; a half gives the degree mosaic", true, true)
                    .flag("--voronoi", options.voronoi,
                          "The dual instead: 'vertex x1 ... xd', then 'face dim bounded ; vertices ; domain "
                          "; domain ...'");
              });
  add_command(app, options, "bifiltration", run_bifiltration,
              "The multicover bifiltration, with grades (SQUARED radius, -k)",
              "points.txt --order 4 -o points.scc", [&options](Command& command) {
                command.alpha()
                    .weights()
                    .never_periodic()
                    .order("The highest order", true)
                    .choice("--format", options.format, {{"scc2020", "scc2020"}, {"firep", "firep"}},
                            "For mpfree and multipers (default), or for RIVET")
                    .whole("--degree", options.degree, 0,
                           "Only what this degree of homology needs (default: all; for firep, 1)")
                    .flag("--sliced", options.sliced, "Cut the rhomboids at every order");
              });
}

void add_kinetic_command(CLI::App& app, Options& options)
{
  add_command(app, options, "kinetic", run_kinetic,
              "How the alpha complex of moving points changes, in JSON Lines; -o x.pvd writes frames",
              "tracks.csv --radius 5 --betti", [&options](Command& command) {
                command.alpha()
                    .never_periodic()
                    .flag("--delaunay", options.delaunay, "The Delaunay triangulation, with no radius")
                    .flag("--betti", options.betti, "'time b0 b1 b2' at each change; -o x.svg plots them")
                    .flag("--barcode", options.barcode,
                          "'dim birth death' in time; -o x.svg draws the diagram")
                    .whole("--frames", options.frames, 1,
                           "For x.pvd: this many evenly spaced frames (default: the input's times)")
                    .flag("--unwrap", options.read.unwraps,
                          "Follow each atom in a periodic cell to its nearest periodic image")
                    .flag("--split-divisions", options.read.splits_divisions,
                          "Where a track has two spots at once, let the farther start a new one");
              });
}

} // namespace

std::optional<Options> parse_command_line(int argc, const char* const* argv)
{
  Options options;
  CLI::App app("Exact alpha complexes, order-k mosaics and kinetic alpha complexes.", "cgal-alpha");
  app.footer("Alpha, weights and filtration values are SQUARED radii; --radius is not.\n"
             "'cgal-alpha COMMAND --help' lists a command's options.");
  app.set_version_flag("--version", "cgal-alpha " CGAL_ALPHA_VERSION);
  app.require_subcommand(0, 1);
  for(const auto add : {add_alpha_commands, add_refinement_commands, add_order_commands, add_kinetic_command})
    add(app, options);
  try {
    app.parse(argc, argv);
  } catch(const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch(const CLI::ParseError& error) {
    throw Usage_error(error.what());
  }
  if(options.command == nullptr)
    throw Usage_error("a command is missing");
  if(options.is_periodic() && options.order > 0)
    throw Usage_error("--order works in open space only, and takes no --periodic, --box or --lattice");
  if(options.windings && !options.is_periodic())
    throw Usage_error("--windings needs --periodic, --box or --lattice");
  // A cell that the user gives replaces the file's.
  options.read.uses_cell &= options.box.empty() && options.lattice.empty();
  for(const std::string& input : {options.input_path, options.read.weights_path, options.contains_path}) {
    std::error_code error;
    if(input != "-" && std::filesystem::is_regular_file(input, error) &&
       std::filesystem::equivalent(input, options.output_path, error))
      throw Usage_error("-o would overwrite the input " + input);
  }
  return options;
}

} // namespace alpha_tool
