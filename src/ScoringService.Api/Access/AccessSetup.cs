using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace ScoringService.Api.Access;

internal static class AccessSetup
{
    public static void AddAccess(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<AccessPolicy>().AddSingleton<RateLimits>();
        builder.Services.AddSingleton<TokenScopes>().AddSingleton<BearerTokens>();
        if (!builder.Configuration.GetSection(AccessPolicy.BearerSection).Exists())
            return;

        // With no default scheme, the framework only reads the settings and leaves each token to BearerTokens.
        AppContext.SetSwitch("Microsoft.AspNetCore.Authentication.SuppressAutoDefaultScheme", true);

        // A fetch that hangs holds up the next, so this bounds how long recovery takes.
        builder.Services.Configure<JwtBearerOptions>(JwtBearerDefaults.AuthenticationScheme, bearer =>
            bearer.BackchannelTimeout = TimeSpan.FromSeconds(10)
        );
        builder.Services.AddAuthentication().AddJwtBearer();
        builder.Services.PostConfigure<JwtBearerOptions>(JwtBearerDefaults.AuthenticationScheme, bearer =>
        {
            bearer.TokenValidationParameters.ValidateAudience = true;
            bearer.TokenValidationParameters.ValidateIssuer = true;
        });
    }
}
