// SPDX-License-Identifier: GPL-3.0-or-later

#include "Options.h"

#include "commands/commands.h"
#include "errors.h"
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

// Adds the options of one command.
class Command
{
public:
  Command(CLI::App& app, Options& options, const std::string& name, void (*run)(Job&),
          const std::string& purpose, const std::string& example)
      : m_app(app.add_subcommand(name, purpose + "\n  cgal-alpha " + name + " " + example)),
        m_options(&options)
  {
    m_app->callback([&options, run] { options.command = run; });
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

  Command& alpha()
  {
    Options* options = m_options;
    CLI::Option* alpha = value("--alpha", "A", "Stop at this SQUARED radius (default: no limit)",
                               [options](const std::string& text) {
                                 options->alpha =
                                     real_value("--alpha", text, -std::numeric_limits<double>::infinity());
                               });
    value("--radius", "R", "The same as --alpha with R*R", [options](const std::string& text) {
      const double radius = real_value("--radius", text, 0);
      options->alpha = radius * radius;
    })->excludes(alpha);
    return *this;
  }

  Command& weights()
  {
    Read_options* read = &m_options->read;
    CLI::Option* file =
        m_app->add_option("--weights", read->weights_path, "Weights (SQUARED radii), one a line")
            ->type_name("FILE");
    CLI::Option* weight = m_app->add_flag_callback(
        "--weight-column", [read] { read->last_column = Last_column::WEIGHT; },
        "The last column is a weight (a SQUARED radius)");
    weight->excludes(file);
    m_app
        ->add_flag_callback(
            "--radius-column", [read] { read->last_column = Last_column::RADIUS; },
            "The last column is a radius")
        ->excludes(file)
        ->excludes(weight);
    return *this;
  }

private:
  CLI::App* m_app;
  Options* m_options;
};

void add_commands(CLI::App& app, Options& options)
{
  const std::vector<std::string> builders = {"auto", "full"};
  Command(app, options, "complex", run_complex,
          "The filtered alpha complex: lines of 'dim v0 ... vdim value'", "points.txt --radius 0.5")
      .alpha()
      .weights()
      .method(builders)
      .whole("--max-dim", options.max_dimension, 0, "The highest dimension of a simplex")
      .flag("--intervals", options.intervals, "Add 'size mu_lower mu_upper attached on_hull' to each line");
  Command(app, options, "persistence", run_persistence, "The barcode over Z/2: lines of 'dim birth death'",
          "atoms.txt --radius-column --max-dim 1")
      .alpha()
      .weights()
      .method(builders)
      .whole("--max-dim", options.max_dimension, 0, "The highest degree of homology");
}

} // namespace

std::optional<Options> parse_command_line(int argc, const char* const* argv)
{
  Options options;
  CLI::App app("Exact alpha complexes and their barcodes.", "cgal-alpha");
  app.footer("Alpha, weights and filtration values are SQUARED radii; --radius is not.\n"
             "'cgal-alpha COMMAND --help' lists a command's options.");
  app.set_version_flag("--version", "cgal-alpha " CGAL_ALPHA_VERSION);
  app.require_subcommand(0, 1);
  add_commands(app, options);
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
  for(const std::string& input : {options.input_path, options.read.weights_path}) {
    std::error_code error;
    if(input != "-" && std::filesystem::is_regular_file(input, error) &&
       std::filesystem::equivalent(input, options.output_path, error))
      throw Usage_error("-o would overwrite the input " + input);
  }
  return options;
}

} // namespace alpha_tool
