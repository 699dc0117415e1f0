using System.Net;

namespace ScoringService.Api.Tests.Workspace;

internal static class ImportScreen
{
    public static async Task<string> TextAsync(Service service, string path) =>
        new AngleSharp.Html.Parser.HtmlParser().ParseDocument((await service.Client.Get(path)).Text).Body!.TextContent;

    /// <summary>As a browser with no scripts does. Gives the import's address.</summary>
    public static async Task<string> SendAsync(Visitor visitor, string file)
    {
        var page = new AngleSharp.Html.Parser.HtmlParser().ParseDocument((await visitor.Get("/imports")).Text);
        var body = new MultipartFormDataContent
        {
            { new StringContent(page.QuerySelector("[name=antiforgery]")!.GetAttribute("value")!), "antiforgery" },
            { new StringContent(file), "files", "many.csv" },
        };
        var answer = await visitor.SendAsync(HttpMethod.Post, "/imports", body);
        return answer.Expect(302).Response.Headers.Location!.OriginalString;
    }

    public static async Task<string> EndOfAsync(Visitor visitor, string path)
    {
        await Shell.UntilAsync(async () => (await visitor.Get(path + "/progress")).Status == 204);
        return WebUtility.HtmlDecode((await visitor.Get(path)).Expect(200).Text);
    }
}
