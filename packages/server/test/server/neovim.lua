-- Uses the set-up as a user would, and writes what it sees to the file seen.json.
local seen = {}

local function wait_for(name, probe)
  assert(vim.wait(40000, function() seen[name] = probe(); return seen[name] ~= nil end, 20), 'Waited in vain for ' .. name)
end

local function press(line, column, keys)
  vim.api.nvim_win_set_cursor(0, { line, column })
  vim.api.nvim_feedkeys(keys, 'x', false)
end

local function lens_with(text)
  for _, lens in ipairs(vim.lsp.codelens.get(0)) do
    if lens.command.title:find(text, 1, true) then return lens.command.title end
  end
end

local function use()
  vim.cmd('edit My\\ Streams.curry')
  wait_for('diagnostic', function()
    local first = vim.diagnostic.get(0)[1]
    return first and vim.fn.getline(first.lnum + 1):sub(first.col + 1, first.end_col)
  end)

  vim.ui.select = function(choices, _, choose) choose(choices[1]) end
  press(2, 24, '\\a')
  wait_for('mended', function() return #vim.diagnostic.get(0) == 0 and vim.fn.getline(2) or nil end)

  wait_for('lens', function() return lens_with('Evaluate') end)
  press(3, 0, '\\e')
  wait_for('answer', function() return vim.fn.execute('messages'):match('[^\n]*y {[^\n]*') end)
  wait_for('lens after the run', function() return lens_with('Clear') end)

  press(3, 0, 'K')
  wait_for('hover', function()
    local window = vim.b.lsp_floating_preview
    return window and table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), '\n')
  end)

  press(2, 24, 'gd')
  wait_for('definition', function() return vim.fn.expand('%:t'):match('Prelude.curry') end)
end

local ok, message = pcall(use)
seen.error = not ok and message or nil
vim.fn.writefile({ vim.json.encode(seen) }, 'seen.json')
vim.cmd('qall!')
