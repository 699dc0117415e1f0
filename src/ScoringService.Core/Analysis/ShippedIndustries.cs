using System.Globalization;
using ScoringService.Core.Resolution;

namespace ScoringService.Core.Analysis;

/// <summary>
/// The spread of each ratio among real firms, by KVED section and size. In the table, which the refit tool writes, a
/// row of year, section, size and count opens each group, and a row for each ratio follows it.
/// </summary>
internal static class ShippedIndustries
{
    public const string AllSections = "*";

    private static readonly Dictionary<(string Section, FirmSize Size), Industry> Table = Load();

    /// <summary>All industries of the firm's size stand in where its section is unknown or too small.</summary>
    public static Industry? For(Figures figures)
    {
        var size = Industry.SizeOf(figures);
        var section = figures.Statement.Kved?.Section ?? AllSections;
        return Table.GetValueOrDefault((section, size)) ?? Table.GetValueOrDefault((AllSections, size));
    }

    private static Dictionary<(string, FirmSize), Industry> Load()
    {
        using var reader = new StreamReader(typeof(Industry).Assembly.GetManifestResourceStream("industries.tsv")!);
        Dictionary<(string, FirmSize), Industry> table = [];
        Dictionary<string, Spread> spreads = [];
        while (reader.ReadLine()?.Split('\t') is { } cells)
        {
            if (cells is not [var year, var section, var size, var firms])
            {
                spreads[cells[0]] = new Spread(Array.ConvertAll(cells[1..], Number));
                continue;
            }

            var group = new IndustryGroup
            {
                Source = IndustrySource.Shipped,
                Year = (int)Number(year),
                Section = section == AllSections ? null : section,
                Size = Enum.Parse<FirmSize>(size),
                Firms = (int)Number(firms),
            };
            spreads = [];
            table[(section, group.Size.Value)] = new Industry(group, spreads);
        }

        return table;
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
