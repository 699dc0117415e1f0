using System.Text.RegularExpressions;

namespace ScoringService.Api.Tests.Compatibility;

public class ReleasedApiTests(Services services) : IClassFixture<Services>
{
    public static TheoryData<string> Commits => [.. Release.Commits];

    [Theory]
    [MemberData(nameof(Commits))]
    public async Task No_route_parameter_or_field_is_gone(string commit)
    {
        var today = await services.Stateless.Get("swagger/v1/swagger.yaml");

        var gone = new ApiSurface(new Release(commit).OpenApi)
            .Promises.Except(new ApiSurface(today.Text).Promises)
            .ToList();

        Assert.True(gone.Count == 0, string.Join('\n', gone));
    }

    [Theory]
    [MemberData(nameof(Commits))]
    public async Task No_request_needs_more_than_it_did(string commit)
    {
        var released = new ApiSurface(new Release(commit).OpenApi);
        var today = new ApiSurface((await services.Stateless.Get("swagger/v1/swagger.yaml")).Text);

        var added = today.Demands.Except(released.Demands).Where(demand => released.Promises.Contains(demand.Place));

        Assert.Empty(added);
    }

    /// <summary>A generated client fails on a value that its enum lacks.</summary>
    [Theory]
    [MemberData(nameof(Commits))]
    public async Task No_enum_in_an_answer_gains_a_value(string commit)
    {
        // These were released in 4f5d9be, and cannot be taken back.
        string[] released =
            commit == "478aa6c"
                ? ["FitMethod.additive", "ModelKind.additive", "RevisionSource.undo", "RevisionSource.withdrawal"]
                : [];
        var today = new ApiSurface((await services.Stateless.Get("swagger/v1/swagger.yaml")).Text);

        // Only a request that the releases refused is answered with these, as PolicyTests, WatchListTests and
        // FourEyesTests show. The two actions are of overrides and appraisals alone.
        string[] onRequest =
        [
            "AuditSubject.policy",
            "AuditSubject.default",
            "AuditSubject.review",
            "AuditSubject.override",
            "AuditSubject.appraisal",
            "AuditAction.approved",
            "AuditAction.rejected",
        ];

        Assert.Equal(
            released,
            today.EnumValuesAddedSince(new ApiSurface(new Release(commit).OpenApi)).Except(onRequest)
        );
    }

    [Theory]
    [InlineData("  /v1/rescores:", "  /v1/rescore:", "post /v1/rescores")]
    [InlineData("name: archived", "name: hidden", "get /v1/enterprises query archived")]
    [InlineData(
        "bankruptcyProbability:",
        "probability0:",
        "post /v1/scores 200 application/json.summary.bankruptcyProbability"
    )]
    [InlineData("- noLiabilities", "- noDebts", "post /v1/scores 200 application/json.summary.flags[] = noLiabilities")]
    public void A_renaming_is_noticed(string old, string replacement, string promise)
    {
        var document = new Release("478aa6c").OpenApi;

        Assert.Contains(promise, new ApiSurface(document).Promises);
        Assert.DoesNotContain(promise, new ApiSurface(document.Replace(old, replacement)).Promises);
    }

    [Theory]
    [InlineData("Scope", "admin")]
    [InlineData("AuditSubject", "book")]
    [InlineData("ImportState", "interrupted")]
    [InlineData("WatchCode", "noRecentFiling")]
    [InlineData("Cap", "negativeEquity")]
    [InlineData("RevisionSource", "undo")]
    public void A_new_value_of_a_closed_enum_is_noticed(string name, string value)
    {
        var document = new Release("4f5d9be").OpenApi;
        var widened = Regex.Replace(document, $"( +- ){value}\n", "$0${1}novel\n");

        Assert.Contains($"{name}.novel", new ApiSurface(widened).EnumValuesAddedSince(new ApiSurface(document)));
    }
}
