using System.Text.RegularExpressions;

namespace ScoringService.Core.Tests.Sources;

public partial class ArchitectureTests
{
    [Fact]
    public void No_folder_depends_on_itself_through_others()
    {
        var uses = (
            from file in SourceFile.All
            where file.Folder is not null
            from match in Using().Matches(file.Text)
            select (User: $"{file.Project}.{file.Folder}", Used: match.Groups[1].Value)
        )
            .Where(use => use.User != use.Used)
            .ToHashSet();

        // Peeling off every folder that uses nothing leaves only those that lead into a cycle.
        var peeled = 1;
        while (peeled > 0)
        {
            var users = uses.Select(use => use.User).ToHashSet();
            peeled = uses.RemoveWhere(use => !users.Contains(use.Used));
        }

        Assert.Equal("", string.Join("; ", uses));
    }

    [Theory]
    [InlineData("Filings")]
    [InlineData("Modeling")]
    [InlineData("Storage")]
    [InlineData("Web")]
    public void A_library_shows_its_internals_to_no_other_project(string name) =>
        Assert.DoesNotContain(
            "InternalsVisibleTo",
            File.ReadAllText(Repository.PathTo($"src/ScoringService.{name}/ScoringService.{name}.csproj")),
            StringComparison.Ordinal
        );

    [Fact]
    public void The_host_names_no_table_or_database_class() =>
        Assert.DoesNotContain(SourceFile.All, file =>
            file.Project == "ScoringService.Api" && DatabaseNamespace().IsMatch(file.Text)
        );

    [GeneratedRegex(@"^@?using (ScoringService\.\w+\.\w+)", RegexOptions.Multiline)]
    private static partial Regex Using();

    [GeneratedRegex(@"Storage\.(Tables|Databases)|using (Npgsql|Microsoft\.EntityFrameworkCore|Microsoft\.Data)")]
    private static partial Regex DatabaseNamespace();
}
