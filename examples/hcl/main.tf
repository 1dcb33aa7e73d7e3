# Plain Terraform, with no cdktf:
#
#   selvedge install-providers
#   terraform init && terraform apply

terraform {
  required_providers {
    selvedge = { source = "terraform.local/selvedge/selvedge" }
  }
}

# The edge and its token come from SELVEDGE_ENDPOINT and SELVEDGE_TOKEN.
provider "selvedge" {
  owner = "terraform:blog"
}

variable "origin" {
  type    = string
  default = "http://127.0.0.1:3000"
}

resource "selvedge_site" "blog" {
  name   = "blog"
  hosts  = ["blog.example.com"]
  origin = { url = var.origin }

  cache_rules_order = ["drafts", "pages"]
  cache_rules = {
    drafts = {
      when  = "starts_with(http.request.uri.path, \"/drafts/\")"
      cache = false
    }
    pages = {
      edge_ttl = "10m"
      key      = { query = { exclude = ["utm_*"], sort = true } }
    }
  }

  status_code_ttls = {
    missing = { ttl = { 404 = "10s", "5xx" = 2 } }
  }
}

# Another team would keep the rest in a stack of its own: it reads the site, and adds rules without owning it.
data "selvedge_site" "blog" {
  name       = "blog"
  depends_on = [selvedge_site.blog]
}

resource "selvedge_rule_set" "security" {
  name = "security"
  site = data.selvedge_site.blog.name

  response_header_rules = {
    frames = {
      headers = [{
        op    = "set"
        name  = "Content-Security-Policy"
        value = "frame-ancestors ${join(" ", data.selvedge_site.blog.hosts)}"
      }]
    }
  }
}

output "hosts" {
  value = data.selvedge_site.blog.hosts
}
