using System.Text.RegularExpressions;

namespace ScoringService.Core.Tests.Sources;

public partial class ArchitectureTests
{
    private const string Host = "ScoringService.Api";

    private static readonly HashSet<(string User, string Used)> Uses = Dependencies.Among(SourceFile.All);

    [Fact]
    public void No_folder_depends_on_itself_through_others() => Assert.Equal("", string.Join('\n', Uses.InCycles()));

    [Fact]
    public void A_cycle_through_a_projects_root_is_seen_though_no_directive_shows_it()
    {
        SourceFile[] files =
        [
            new("Shop/Till.cs", "using Shop.Orders;\nnamespace Shop;\npublic class Till(Order order);"),
            new("Shop/Orders/Order.cs", "namespace Shop.Orders;\npublic class Order(Till till);"),
            new("Shop/Notes/Note.cs", "namespace Shop.Notes;\n// An Order at the Till.\npublic class Note;"),
        ];

        Assert.Equal([("Shop", "Shop.Orders"), ("Shop.Orders", "Shop")], Dependencies.Among(files).InCycles().Order());
    }

    [Fact]
    public void The_hosts_plumbing_knows_no_feature() =>
        Assert.DoesNotContain(Uses, use =>
            use.User.StartsWith(Host + ".Infrastructure", StringComparison.Ordinal)
            && use.Used.StartsWith(Host + ".Features", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("Filings")]
    [InlineData("Modeling")]
    [InlineData("Storage")]
    public void A_library_shows_its_internals_to_no_other_project(string name) =>
        Assert.DoesNotContain(
            "InternalsVisibleTo",
            File.ReadAllText(Repository.PathTo($"src/ScoringService.{name}/ScoringService.{name}.csproj")),
            StringComparison.Ordinal
        );

    [Fact]
    public void The_host_names_no_table_or_database_class() => Assert.Empty(FilesOf(Host, DatabaseNamespace()));

    [Fact]
    public void Storage_words_only_its_own_outages() => Assert.Empty(FilesOf("ScoringService.Storage", Wording()));

    [Fact]
    public void Only_the_writers_change_set_holds_new_revisions() =>
        Assert.Equal(["ChangeSet.cs"], FilesOf("ScoringService.Storage", RevisionWrite()));

    [Fact]
    public void Stores_read_only_through_the_session() =>
        Assert.Equal(["DatabaseSession.cs", "PostgresSchema.cs"], FilesOf("ScoringService.Storage", OwnConnection()));

    /// <summary>The framework gives a parameter's binder and a result nothing but the request.</summary>
    [Fact]
    public void No_handler_looks_a_service_up() =>
        Assert.Equal(["Body.cs", "PageResults.cs", "Upload.cs"], FilesOf(Host, new Regex("RequestServices")));

    [Fact]
    public void No_feature_service_takes_the_request() =>
        Assert.DoesNotContain(FilesOf(Host, new Regex("Http(Context|Request|Response)")), name =>
            name.EndsWith("Service.cs", StringComparison.Ordinal)
        );

    [Fact]
    public void The_time_is_read_in_two_places() =>
        Assert.Equal(
            ["KyivTime.cs", "Clock.cs"],
            SourceFile
                .All.Select(file => file.Project)
                .Distinct()
                .Order()
                .SelectMany(project => FilesOf(project, Now()))
        );

    private static IEnumerable<string> FilesOf(string project, Regex pattern) =>
        SourceFile
            .All.Where(file => file.Project == project && pattern.IsMatch(file.Code))
            .Select(file => Path.GetFileName(file.Path))
            .Order();

    [GeneratedRegex(@"Storage\.(Tables|Databases)|using (Npgsql|Microsoft\.EntityFrameworkCore|Microsoft\.Data)")]
    private static partial Regex DatabaseNamespace();

    [GeneratedRegex("""(?:Say|new(?: Message)?)\(\s*"(?!storage\.)[a-z]\w*\.""")]
    private static partial Regex Wording();

    [GeneratedRegex(@"InsertAsync\(_?revisions|(Revisions|Evaluations)\.(Add|Remove|Update)")]
    private static partial Regex RevisionWrite();

    [GeneratedRegex(@"database\.Open\(\)")]
    private static partial Regex OwnConnection();

    [GeneratedRegex(@"Get(Utc|Local)Now|DateTime(Offset)?\.(UtcNow|Now|Today)")]
    private static partial Regex Now();
}
