-- Opens the model in the current buffer through the server, applies its first fix, and prints what it saw.
local function codes()
  return vim.tbl_map(function(one)
    return one.code or one.user_data.lsp.code
  end, vim.diagnostic.get(0))
end

local function session()
  local id = vim.lsp.start_client({ cmd = { vim.env.KPAR_CHECK, "--lsp" }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, id)
  assert(vim.wait(300000, function() return #codes() > 0 end), "no diagnostic came")
  local found = vim.diagnostic.get(0)[1]
  local line = vim.api.nvim_buf_get_lines(0, found.lnum, found.lnum + 1, true)[1]
  local seen = { before = codes(), marked = line:sub(found.col + 1, found.end_col) }

  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  vim.lsp.buf.code_action()
  assert(vim.wait(60000, function() return #codes() == 0 end), "the diagnostic stayed")
  seen.text = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
  return seen
end

local ok, outcome = pcall(session)
io.stdout:write(vim.json.encode(outcome))
vim.cmd(ok and "qall!" or "cquit")
