using System.CommandLine;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Values;

namespace ScoringService.Cli;

/// <summary>The files that the commands take, and the details for tables that do not state their own.</summary>
internal sealed class FileArguments
{
    private readonly Argument<string[]> _paths = new("FILE") { Arity = ArgumentArity.OneOrMore };
    private readonly Option<DecimalMark?> _decimal = new("--decimal");
    private readonly Dictionary<Field, Option<string>> _details = [];

    /// <summary>Adds them to <paramref name="command"/>.</summary>
    public FileArguments(Command command, Language language)
    {
        _paths.Description = language.Say("toolHelp.files");
        command.Add(_paths);
        AddDetail(command, Field.Edrpou, language.Say("toolHelp.edrpou"));
        AddDetail(command, Field.Year, language.Say("toolHelp.year"));
        AddDetail(command, Field.Months, language.Say("toolHelp.months"));
        AddDetail(command, Field.Name, language.Say("toolHelp.name"));
        AddDetail(command, Field.Kved, language.Say("toolHelp.kved"));
        AddDetail(command, Field.Form, language.Say("toolHelp.form"));
        AddDetail(command, Field.Unit, language.Say("toolHelp.unit"));
        AddDetail(command, Field.Balances, language.Say("toolHelp.balances"));
        command.Add(_decimal, language.Say("toolHelp.decimal"));
    }

    public string[] Paths(ParseResult parsed) => parsed.GetRequiredValue(_paths);

    /// <summary>Each file with the name to report it under. A job's own output may lie among them.</summary>
    public List<(FileInfo File, string Name)> Files(ParseResult parsed, FileInfo? except = null)
    {
        var paths = Paths(parsed)
            .SelectMany(FilesAt)
            .Where(path => Path.GetFullPath(path) != except?.FullName)
            .ToList();
        if (paths.Count == 0)
            throw new CommandException(new Message("tool.emptyFolder"));
        return paths.ConvertAll(path => (Rereadable(new FileInfo(path)), path));
    }

    public ReadOptions Options(ParseResult parsed)
    {
        var options = new ReadOptions
        {
            DecimalMark = parsed.GetValue(_decimal),
            Details = ReadOptions.Given(_details.Select(detail => (detail.Key, parsed.GetValue(detail.Value)))),
        };
        if (options.Check() is [var error, ..])
            throw new CommandException(new FieldError("--" + error.Path, error.Message).Describe());
        return options;
    }

    private void AddDetail(Command command, Field field, string help)
    {
        _details[field] = new Option<string>("--" + field.CamelCase());
        command.Add(_details[field], help);
    }

    /// <summary>A folder gives all that is under it, in order, without hidden files.</summary>
    private static IEnumerable<string> FilesAt(string path)
    {
        if (File.Exists(path))
            return [path];
        if (!Directory.Exists(path))
        {
            var isOption = path.StartsWith('-');
            throw new CommandException(new Message(isOption ? "tool.noSuchOption" : "tool.noSuchFile", ("name", path)));
        }

        var everywhere = new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false };
        return Directory.EnumerateFiles(path, "*", everywhere).Order(StringComparer.Ordinal);
    }

    /// <summary>Files are read more than once, which would silently lose the start of a pipe.</summary>
    private static FileInfo Rereadable(FileInfo file)
    {
        using var probe = file.Length == 0 || file.LinkTarget is not null ? file.OpenRead() : null;
        if (probe is { CanSeek: false })
            throw new CommandException(new Message("tool.pipe", ("file", file)));
        return file;
    }
}
