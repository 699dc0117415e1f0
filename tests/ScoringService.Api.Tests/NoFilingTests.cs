namespace ScoringService.Api.Tests;

public class NoFilingTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData("v1/scores/batch")]
    [InlineData("v1/scores/batch?format=csv")]
    [InlineData("v1/scores/batch?format=xlsx")]
    [InlineData("v1/statements")]
    [InlineData("v1/reports")]
    public async Task An_upload_with_no_filing_is_refused_with_what_it_was(string route)
    {
        var signatures = Payloads.Zip(Enumerable.Range(0, 3000).Select(n => ($"{n}.p7s", new byte[] { 1 })));
        (byte[] Upload, string Says)[] uploads =
        [
            (Payloads.Zip(), "an empty archive"),
            (signatures, "upload/0.p7s"),
            ("edrpou,year,1300\n".Utf8(), "Send statutory XML"),
            (@"{\rtf1".Utf8(), "Word"),
        ];
        foreach (var (upload, says) in uploads)
            Assert.Contains(says, (await services.Stateless.Post(route, upload)).Expect(400).Text);
    }

    [Fact]
    public async Task A_signed_pair_is_scored_with_a_warning_in_the_callers_language()
    {
        var answer = await services.Stateless.Post("v1/scores/batch?lang=uk", Repository.Case("files/signed-ua1.zip"));

        var warnings = Assert.Single(answer.Expect(200).Lines)["warnings"]!.AsArray();
        var warning = Assert.Single(warnings, warning => warning!.Text("code") == "signatureNotVerified");
        Assert.Contains("підпис не перевірено", warning!.Text("text"));
    }
}
